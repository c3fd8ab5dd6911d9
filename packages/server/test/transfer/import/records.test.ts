import { beforeEach, describe, expect, test } from "vitest";
import { succeeds } from "../../support/harness.ts";
import { jsonLines, OLD_HASH, startImporting } from "../../support/import.ts";

const [PAST, FUTURE] = ["2001-02-13T00:00:00Z", "2999-01-01"];
const t = await startImporting();
beforeEach(t.clear);

const numbered = (records) => jsonLines(records.map((record, n) => ({ email: `n${n}@example.com`, ...record })));
const emailsWhere = async (condition) =>
  (await t.sql(`select email from users where ${condition} order by 1`)).map(({ email }) => email);
/** The records of `numbered` whose users meet the condition. */
async function recordsWhere(records, condition) {
  const emails = await emailsWhere(condition);
  return records.filter((_, n) => emails.includes(`n${n}@example.com`));
}
const map = (target, path) => ({ target, path });
const mapValues = (path, values) => ({ path, values: new Map(Object.entries(values)) });

describe("a field that may bar a user", () => {
  test("disables them, in any spelling and at any depth", async () => {
    const records = [
      ...["activated", "is_approved", "canLogin", "login_enabled", "accountNonLocked", "ISACTIVE"].map((name) => ({
        [name]: false,
      })),
      ...[
        "block",
        "isSuspended",
        "account_locked",
        "is_frozen",
        "softDeleted",
        "blocked_by_admin",
        "custom:banned",
        "是否禁用",
      ].map((name) => ({ [name]: "1" })),
      ...["date_deactivated", "discarded_at", "suspendedOn", "account_expires_at", "active_until"].map((name) => ({
        [name]: PAST,
      })),
      ...["locked_until", "lockoutend", "ban_expires", "unlock_at"].map((name) => ({ [name]: FUTURE })),
      { banned_until: "infinity" },
      { lockout: { active: true } },
      { status: { code: "BLOCKED" } },
      { attributes: { disabled: ["true"] } },
      { state: "blocked", city: "Lyon" },
      { accountState: "LOCKED_OUT" },
      { is_active: "inactive" },
      { roles: ["banned"] },
      { app_metadata: { blocked: true } },
      { account: { security: { status: "suspended" } } },
      { ban: { until: FUTURE, reason: "spam" } },
      { "profile.disabled": "yes" },
      { meta: [{ key: "suspended", value: "true" }] },
      { extra_data: 1, metadata: '{"deactivated":true}' },
      { disabled: true, status: 7 },
      ...["bloque", "заблокирован", "geblokkeerd", "prohibit_login", "isDeactive", "nsAccountLock"].map((name) => ({
        [name]: "sí",
      })),
      { ativo: "não" },
      { inattivo: true },
      { estado: "inactivo" },
      { statut: "Suspendu" },
      { userAccountControl: 66050 },
    ];
    expect(await t.importText(numbered(records))).toMatchObject({ imported: records.length });
    expect(await recordsWhere(records, "is_active")).toEqual([]);
  });

  test("bars nobody if it only allows locking, has run out, or is about something else", async () => {
    const records = [
      ...[
        "LockoutEnabled",
        "lockable",
        "can_be_banned",
        "delete_self_enabled",
        "notifications_disabled",
        "email_blocked",
        "password_expired",
        "unlocked",
      ].map((name) => ({ [name]: true })),
      ...["mfa_enabled", "newsletter_active", "beta_enabled", "is_shadow_banned", "admin_enabled"].map((name) => ({
        [name]: false,
      })),
      ...["locked_until", "last_lockout_date", "activated_at", "status_changed_at", "last_active", "unlocked_at"].map(
        (name) => ({ [name]: PAST }),
      ),
      { lock_version: 3, failed_attempts: 9, banner: "blue", urban: true, locale: "fr", clock: "24h" },
      { state: "CA" },
      { state: "British Columbia" },
      { inactiva: false, invalid: false },
      { estado: "Jalisco", block: "B", status: "away" },
      { userAccountControl: 66048, valid_until: FUTURE, termination_date: FUTURE, licence: { valid: false } },
      { state: "Bavaria", country: "DE" },
      { lockout: { enabled: true, end: null } },
      { banned: false, ban_reason: "lifted on appeal" },
      { blocked_users: [4, 5], blocked: [6] },
      { subscription: { status: "suspended", active: false }, payment_status: "failed" },
      { devices: [{ disabled: true }] },
      { user_metadata: { status: "on holiday" } },
    ];
    expect(await t.importText(numbered(records))).toMatchObject({ imported: records.length });
    expect(await recordsWhere(records, "not is_active")).toEqual([]);
  });

  test.for([
    [{ status: 0 }, '"status" does not say whether the user may sign in: "0" on line 2'],
    [{ is_active: "maybe" }, '"is_active" does not say'],
    [{ state: "limbo" }, '"state" does not say'],
    [{ is_shadow_banned: true }, '--map-value "is_shadow_banned:true=active"'],
    [{ forum: { banned: true } }, '--map "metadata=forum.banned"'],
    [{ lifecycle: { deleted_at: PAST } }, '"lifecycle.deleted_at" does not say'],
    [{ estado: 0 }, '"estado" does not say'],
    [{ valid_until: PAST }, '"valid_until" does not say'],
    [{ pwdAccountLockedTime: "000001010000Z" }, '"pwdAccountLockedTime" does not say'],
    [{ ban_reason: "spam" }, '"ban_reason" does not say'],
    [{ bans: [{ at: PAST }] }, '"bans" does not say'],
  ])("stops the run if it is unclear, and names the flag: %j", async ([record, message]) => {
    await expect(t.importText(numbered([{}, record]))).rejects.toThrow(message);
  });

  test("stops the run before it writes, however late it stands", async () => {
    const content = numbered([...Array(2001).fill({ status: "active" }), { status: "2" }]).replace(
      '"active"',
      '"2","roles":["banned"]',
    );
    await expect(t.importText(content)).rejects.toThrow("line 2002");
    expect(await emailsWhere("true")).toEqual([]);
  });

  test("is settled by each flag that the message names", async () => {
    const content = "email,status,level\na@example.com,1,\nb@example.com,0,x\nc@example.com,true,\n";
    async function disabledWith(options) {
      await t.clear();
      await t.importText(content, options);
      return (await emailsWhere("not is_active")).map((email) => email[0]).join("");
    }
    await expect(
      disabledWith({ valueMappings: [mapValues("status", { 1: "active", 0: "disabled" })] }),
    ).rejects.toThrow('"true" on line 4');
    expect(await disabledWith({ valueMappings: [mapValues("Status", { 1: "active", "*": "disabled" })] })).toBe("bc");
    expect(await disabledWith({ mappings: [map("active", "status")] })).toBe("b");
    expect(await disabledWith({ mappings: [map("metadata", "status")] })).toBe("");
    expect(
      await disabledWith({ skippedColumns: ["status"], valueMappings: [mapValues("level", { "": "disabled" })] }),
    ).toBe("ac");
  });
});

describe("a list whose name bars", () => {
  const user = (name) => ({ id: name, email: `${name}@example.com`, password: OLD_HASH });

  test("disables the users in it, and says so of one whom another list has made active", async () => {
    const lists = {
      active_users: [user("a")],
      banned_users: [user("b"), { email: "a@example.com" }],
      disabledAccounts: [user("c")],
    };
    const { text } = await t.importText(JSON.stringify(lists));
    expect(await emailsWhere("not is_active")).toEqual(["b@example.com", "c@example.com"]);
    expect(text).toMatch(/a@example.com belongs to another user.*This record bars its user/);
  });

  test.for([
    ["banned", ["a"]],
    ["blocked", [{ email: "a@example.com" }]],
    ["suspended_user_ids", [1]],
  ])("stops the run if it only points at users, until it is skipped: %s", async ([name, list]) => {
    const content = JSON.stringify({
      users: [user("a")],
      blocked_domains: ["example.org"],
      locked: [],
      block: [{ text: "Hello" }],
      [name]: list,
    });
    await expect(t.importText(content)).rejects.toThrow(`--skip-column "${name}"`);
    expect(await emailsWhere("true")).toEqual([]);
    expect(await t.importText(content, { skippedColumns: [name] })).toMatchObject({ imported: 1 });
  });
});

describe("a record", () => {
  const [email, password] = ["a@example.com", OLD_HASH];

  test("gives its email and hash from any depth", async () => {
    const shapes = [
      (email) => ({ username: email.split("@")[0], local: { email, password } }),
      (email) => ({ _index: "people", _source: { kontakt: { mail: email, pwd: password } } }),
      (email) => ({ contact: { email }, auth: { password: { hash: password } } }),
      (email) => ({ login: { email, secret: password }, name: { first: "Noor" } }),
      (email) => ({
        emails: [{ value: "work@example.com" }, { value: email, primary: true }],
        credentials: [{ type: "password", value: password }],
      }),
      (email) => ({
        attributes: [
          { Name: "email", Value: email },
          { Name: "password_hash", Value: password },
        ],
      }),
      (email) => ({ Item: { email: { S: email }, password: { S: password }, disabled: { BOOL: false } } }),
      (email) => ({ "emails.0.address": email, "local.password": password }),
      (email) => ({ email, accounts: [{ providerId: "credential", password }] }),
      (email) => ({ email: { address: email }, user_password: password }),
    ];
    const records = shapes.map((shape, n) => shape(`user${n}@example.com`));
    expect(await t.importText(jsonLines(records))).toMatchObject({ imported: shapes.length, passwordsLost: 0 });
    expect(await emailsWhere(`password_hash = 'imported:${password}'`)).toEqual(
      shapes.map((_, n) => `user${n}@example.com`),
    );
    expect(await t.sql("select from users where metadata::text like '%$2b$%'")).toEqual([]);
  });

  test("never takes somebody else's email or hash, or what its user wrote, and says what it passed over", async () => {
    const record = { username: "noor", manager: { email, password }, user_metadata: { email, email_verified: true } };
    const digest = "5f4dcc3b5aa765d61d8327deb882cf99";
    const others = [{ history: [password] }, { local: { hash: digest } }, { legacy_password_md5: digest }].map(
      (other, n) => ({ username: `other${n}`, ...other }),
    );
    const { text, passwordsLost } = await t.importText(jsonLines([record, ...others]));
    expect(await t.sql("select from users where email is not null or password_hash is not null")).toEqual([]);
    expect(passwordsLost).toBe(4);
    expect(text).toMatch(/--map "password=manager.password".*--map "email=manager.email"/s);
  });

  test("is read by --map where nothing is recognised, and a path that nobody has is refused", async () => {
    const mappings = [
      map("email", "wer.post[0]"),
      map("password", "x.geheim"),
      map("emailVerified", "ok"),
      map("github", "gh"),
    ];
    const options = { mappings, valueMappings: [mapValues("ok", { j: "true" })], skippedColumns: ["x.notiz"] };
    const record = {
      email: "team@example.com",
      wer: { post: [email] },
      x: { geheim: password, notiz: "intern" },
      ok: "J",
      gh: 77,
    };
    await t.importText(JSON.stringify({ leute: [record] }), options);
    const { user } = await succeeds(t.logIn(email));
    expect([user.emailVerified, user.metadata]).toEqual([true, { email: "team@example.com" }]);
    expect(await t.identities()).toEqual([{ provider: "github", subject: "77" }]);
    expect(await t.importText("Nr;Post\n1;b@example.com\n", { mappings: [map("email", "Post")] })).toMatchObject({
      imported: 1,
    });
    await expect(t.importText("email\nc@example.com\n", { mappings: [map("password", "pw")] })).rejects.toThrow(
      'No user in the file has "pw"',
    );
  });

  test("keeps long numbers exact at any depth, also in a cell", async () => {
    await t.importText(
      `{"email":"${email}","google":{"id":108000000000000000009},"n":{"low":-9007199254740993,"safe":9007199254740991}}`,
    );
    await t.importText('email,n\nb@example.com,"[9007199254740993]"\n');
    expect(await t.identities()).toEqual([{ provider: "google", subject: "108000000000000000009" }]);
    expect(await t.sql("select metadata -> 'n' as n from users order by email")).toEqual([
      { n: { low: "-9007199254740993", safe: 9007199254740991 } },
      { n: ["9007199254740993"] },
    ]);
  });

  test("loses a secret's name and value together", async () => {
    const extras = [
      { meta_key: "api_token", meta_value: "sesame" },
      { meta_key: "plan", meta_value: "pro" },
    ];
    const { text } = await t.importText(jsonLines([{ email, extras, single: { name: "password", value: "sesame" } }]));
    expect((await t.row(email)).metadata).toEqual({ extras: [extras[1]] });
    expect(text).toContain('Left out "extras.api_token"');
  });

  test("has a plain password stored neither as a name nor in metadata, whichever column it is in", async () => {
    const columns = ["name", "first_name", "last_name", "bio", "phone", "created_at", "avatar", "role", "notes"];
    const records = columns.flatMap((column) => [
      { [column]: "Winter2024" },
      { [column]: "sunflower", password: "sunflower" },
      { [column]: "hunter22", password: "Noor Haddad" },
      { [column]: OLD_HASH },
    ]);
    const { text } = await t.importText(
      numbered([...records, { username: "Winter2024!" }, { username: "Winter2024", password: "noor" }]),
    );
    expect(text + JSON.stringify(await t.sql("select * from users"))).not.toMatch(/winter|sunflower|hunter|\$2b\$/i);
  });

  test("keeps names and data that only resemble a password", async () => {
    const data = { name: "CoolCat99", ref: "Winter2024" };
    await t.importText(
      numbered([
        { ...data, password },
        { ...data, github_id: 1 },
        { ...data, username: "CoolCat99", email: "Cat9@example.museum" },
      ]),
    );
    expect(await emailsWhere("email is not null and nickname = 'CoolCat99' and metadata ? 'ref'")).toHaveLength(3);
  });
});

describe("a file", () => {
  const [a, b] = [{ email: "a@example.com" }, { email: "b@example.com" }];

  test.for(
    [
      { items: [], users: [a, b] },
      { response: { page: 1, payload: { benutzer: [a, b] } } },
      { data: { users: { edges: [{ node: a }, { node: b }] } } },
      { hits: { total: 2, hits: [{ _source: a }, { _source: b }] } },
      { users: [a], admins: [{ ...b, password: OLD_HASH }] },
      { users: { k1: a, k2: b } },
      { k1: a, k2: b },
      {
        email: "exporter@example.com",
        owner: { email: "owner@example.com" },
        users: [a, b],
        invitations: [{ email: "invited@example.com" }],
      },
      [{ users: [a] }, { users: [b] }],
      [[a], [b]],
      [{ local: a, blockedUsers: [{ email: "rival@example.com" }] }, b],
      [{ ...a, items: [{ email: "friend@example.com" }] }, b],
      { padding: "x".repeat(1_100_000), tenant: { users: [a, b] } },
    ].map((document) => ({ document, start: JSON.stringify(document).slice(0, 60) })),
  )("has its users found in $start", async ({ document }) => {
    expect(await t.importText(JSON.stringify(document))).toMatchObject({ rejected: 0 });
    expect(await emailsWhere("true")).toEqual([a.email, b.email]);
  });

  test("has a list of hashes joined to its users, or named if it says of nobody whose they are", async () => {
    const lists = { passwords: [{ user_id: 1, hash: OLD_HASH }], vault: [{ who: 1, hash: OLD_HASH }] };
    const { text } = await t.importText(JSON.stringify({ users: [{ id: 1, ...a }], ...lists }));
    expect(text).toMatch(/Skipped "vault", .* holds password hashes/);
    expect(await t.tryLogIn(a.email)).toBe(200);
  });

  test("with several lists that could be its users asks which", async () => {
    const content = JSON.stringify({ staff: [a], leads: [b] });
    await expect(t.importText(content)).rejects.toThrow('"staff", "leads". Give --map users=');
    expect(await t.importText(content, { lists: ["staff"] })).toMatchObject({
      imported: 1,
      text: expect.stringContaining('Skipped "leads"'),
    });
  });
});

describe("the report", () => {
  test("of a dry run starts with what becomes of each part and each column, and ends with who can sign in", async () => {
    const users = [
      {
        id: 1,
        local: { email: "a@example.com", password: OLD_HASH, theme: "dark" },
        prefs: { apiKey: "k" },
        fax: null,
      },
      { id: 2, email: "b@example.com", email_verified: true, totp_secret: "JBSWY3DPEHPK3PXQ" },
      { id: 3, email: "c@example.com", banned: true },
      { id: 4, username: "keyless" },
      { id: 5, github_id: 5 },
    ];
    const { text } = await t.importText(JSON.stringify({ version: 3, users, federatedUsers: [{ id: "f:1" }] }), {
      dryRun: true,
    });
    expect(text).toMatchInlineSnapshot(`
      "Format: table

      Part            Becomes  Records
      version         skipped        1
      users           users          5
      federatedUsers  skipped        1

      Column          Becomes                       Records
      id              id                                  5
      fax             empty                               1
      local.email     email                               1
      local.password  password                            1
      prefs.apiKey    left out: may be a secret           1
      local.theme     metadata                            1
      email           email                               2
      email_verified  emailVerified                       1
      totp_secret     totpSecret                          1
      banned          whether the user may sign in        1
      username        username                            1
      github_id       identities                          1

      line 1, record 4: nobody can sign in to this account: it has no password, email, verified phone or known provider.
      line 1, record 5: nobody can sign in to this account: signing in by github is not set up here.
      Kept "prefs" in metadata: 1 user.
      Kept "theme" in metadata: 1 user.
      Left out "prefs.apiKey", which may be a secret: 1 user.
      The file does not say whether the email is verified, so a first sign-in by code ends the password. If it was, give --assume-verified: 1 user.
      Skipped "federatedUsers", which names no user: 1 record.
      Can sign in: 2
        by email: 2
        by password: 1
      Cannot sign in: 2
      Disabled: 1
      Verified email: 1
      Verified phone: 0
      Second factor: 1
      Imported: 5
      Already there: 0
      Rejected: 0
      Passwords not carried over: 0"
    `);
  });

  test("counts only the ways in that the settings allow", async () => {
    const records = [
      { username: "noor", password: OLD_HASH },
      { phone: "+14155550136", phone_verified: true },
      { email: "a@example.com" },
    ];
    async function waysWith(SIGN_IN_METHODS) {
      const { text } = await t.importText(jsonLines(records), { dryRun: true }, { SIGN_IN_METHODS });
      return text.match(/(?<=^ {2}by ).*|^line \d(?=.*nobody can sign in)/gm);
    }
    expect(await waysWith(["password"])).toEqual(["line 2", "password: 1", "resetting the password: 1"]);
    expect(await waysWith(["email-link", "sms-code"])).toEqual(["line 1", "SMS: 1", "email: 1"]);
  });
});

describe("--fill-missing", () => {
  const fillMissing = true;
  const bare = { id: 1, email: "a@example.com", last_login: PAST };
  const full = jsonLines([{ ...bare, name: "Noor", password: OLD_HASH, github_id: 7 }]);

  test("gives a password and an identity once, also after the owner has tried in vain, and changes nothing else", async () => {
    await t.importText(jsonLines([bare]));
    expect(await t.tryLogIn(bare.email)).toBe("AUTH_INVALID_CREDENTIALS");
    expect((await t.importText(full)).text).toContain("Give --fill-missing: 1 user");
    const before = await t.row(bare.email);
    const dry = await t.importText(full, { fillMissing, dryRun: true });
    expect([await t.row(bare.email), await t.identities()]).toEqual([before, []]);
    for (const { text } of [dry, await t.importText(full, { fillMissing })])
      expect(text).toContain("Filled in: 1\nImported: 0\nAlready there: 1");
    expect(await t.row(bare.email)).toEqual({ ...before, password_hash: `imported:${OLD_HASH}` });

    const other = full.replace("$04$", "$05$").replace('"github_id":7', '"github_id":8');
    expect((await t.importText(other, { fillMissing })).text).toContain("Filled in: 0");
    expect(await t.identities()).toEqual([{ provider: "github", subject: "7" }]);
    expect(await t.tryLogIn(bare.email)).toBe(200);
  });

  test("leaves alone an account that was signed in to, even once its sessions and events are gone", async () => {
    await t.importText(jsonLines([bare]));
    await t.signInByCode(bare.email);
    await t.sql("delete from sessions; delete from audit_events where target_id is not null");
    const later = full.replace(PAST, FUTURE);
    for (const content of [full, later])
      expect((await t.importText(content, { fillMissing })).text).toContain("has been used or changed here");
    expect([(await t.row(bare.email)).password_hash, await t.identities()]).toEqual([null, []]);
  });

  test("leaves alone an account that no import made, and one that the file bars", async () => {
    const { user } = await t.register({ email: "own@example.com" });
    await t.sql("update users set password_hash = null, last_login_at = null; delete from sessions");
    await t.importText(jsonLines([bare]));
    const records = [
      { id: user.id, email: user.email },
      { ...bare, state: "blocked" },
    ].map((record) => ({ ...record, password: OLD_HASH }));
    const { text } = await t.importText(jsonLines(records), { fillMissing });
    expect(text).toMatch(/line 1: .* used or changed here.*\nline 2: .* bars this user, who is active here/);
    expect(await emailsWhere("password_hash is not null")).toEqual([]);
  });

  test("finds an account whose email the earlier import missed, and brings the second factor with the password", async () => {
    await t.importText(jsonLines([{ id: 1, username: "noor" }]));
    const record = {
      id: 1,
      username: "noor",
      local: { email: bare.email, password: OLD_HASH },
      totp_secret: "JBSWY3DPEHPK3PXQ",
    };
    expect(await t.importText(jsonLines([record]), { fillMissing })).toMatchObject({ alreadyThere: 1, rejected: 0 });
    expect(await t.tryLogIn("noor")).toBe("AUTH_MFA_REQUIRED");
  });

  test("with --assume-verified mends an email of which the file says nothing, and only that", async () => {
    const content = numbered([{ password: OLD_HASH }, { password: OLD_HASH, email_verified: false }]);
    expect((await t.importText(content)).text).toContain("give --assume-verified: 1 user");
    await t.importText(content, { fillMissing, assumeVerified: true });
    expect(await emailsWhere("email_verified")).toEqual(["n0@example.com"]);
    await t.clear();
    await t.importText(content, { assumeVerified: true });
    expect(await emailsWhere("email_verified")).toEqual(["n0@example.com"]);
  });
});
