import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test } from "vitest";
import { mfaTokenOf, totpAt, verify } from "../../support/factors.ts";
import { outcome, succeeds } from "../../support/harness.ts";
import { FIREBASE, fileWith, fixture, jsonLines, OLD_HASH, startImporting, TOTP_SECRET } from "../../support/import.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";

const github = await startGithub();
const t = await startImporting((settings) => startWithProviders([github], settings));
beforeEach(t.clear);

const { identities } = t;
async function withCode(login) {
  return outcome(verify(t, await mfaTokenOf(login), { code: totpAt(TOTP_SECRET, t.clock.now().getTime()) }));
}

test("Supabase's users keep their ids, state, identities and factors, and the deleted stay so", async () => {
  const result = await t.importFile(fixture("supabase.csv"));
  expect(result).toMatchObject({ imported: 5, rejected: 2, passwordsLost: 1 });
  expect(result.text).toContain("line 5: rejected: the user was deleted.\nline 6: rejected: the user is anonymous.");
  expect((await t.row("zoe@example.com")).last_login_at).toEqual(new Date("2024-06-01T10:00Z"));
  const { user } = await succeeds(t.logIn("zoe@example.com"));
  expect(user).toMatchObject({
    id: "7c1e5a52-3b0d-4f6e-9a41-000000000001",
    emailVerified: true,
    nickname: "Zoë Martin",
    createdAt: "2023-03-14T09:26:53.589Z",
    roles: ["user"],
  });
  expect(user.metadata).toEqual({
    importedRoles: ["owner"],
    raw_app_meta_data: { providers: ["email", "github"], roles: ["owner"] },
    raw_user_meta_data: { full_name: "Zoë Martin", role: "admin" },
  });
  expect((await t.signInWith(github, github.newPerson({ id: 5501 }))).user.id).toBe(user.id);
  expect((await succeeds(t.logIn("+1 415 555 0123"))).user).toMatchObject({ emailVerified: false });
  expect(await t.tryLogIn("banned@example.com")).toBe("USER_DISABLED");
  expect(await withCode(t.logIn("factor@example.com"))).toBe(200);
  expect(await t.dump()).not.toMatch(new RegExp(`${TOTP_SECRET}|pkce_5d1c`));
});

test("what Supabase's users wrote about themselves earns no role, even a mapped one", async () => {
  await t.importFile(fixture("supabase.csv"), { roles: new Map([["admin", ["admin"]]]) });
  expect(await t.sql("select from user_roles where role = 'admin'")).toEqual([]);
});

test("Auth0's hashes are joined by id, then by email, and never to a social profile", async () => {
  const gzipped = fileWith(gzipSync(readFileSync(fixture("auth0.jsonl"))));
  const result = await t.importFile(gzipped, { passwords: fixture("auth0-passwords.jsonl") });
  expect(result).toMatchObject({ imported: 4, rejected: 0, passwordsLost: 1 });
  expect(result.text.match(/line \d of .* went to no user/g)).toEqual([expect.stringMatching(/^line 3/)]);
  expect((await succeeds(t.logIn("by-id@example.com"))).user).toMatchObject({
    nickname: "byid",
    firstName: "Ida",
    metadata: { importedId: "auth0|64f000000000000000000001", app_metadata: { plan: "pro" } },
  });
  expect(await t.tryLogIn("by-email@example.com")).toBe(200);
  expect((await t.row("social@example.com")).password_hash).toBeNull();
  expect((await t.row("no-hash@example.com")).is_active).toBe(false);
  expect(await identities()).toEqual([{ provider: "google", subject: "108000000000000000001" }]);
  expect(await t.dump()).not.toContain("ya29");
});

test.for([
  ["auth0.jsonl", "--passwords", 3],
  ["firebase.json", "--firebase-signer-key", 2],
])("%s is not imported without %s, unless the operator says so", async ([name, flag, passwordsLost]) => {
  await expect(t.importFile(fixture(name))).rejects.toThrow(flag);
  expect(await t.sql("select from users")).toEqual([]);
  expect(await t.importFile(fixture(name), { passwords: false })).toMatchObject({ rejected: 0, passwordsLost });
});

test.for(["firebase.json", "firebase.csv"])(
  "%s signs in by email and phone, and its signer key is not stored",
  async (name) => {
    const result = await t.importFile(fixture(name), { firebase: FIREBASE });
    expect(result).toMatchObject({ imported: 2, rejected: 0, passwordsLost: 1 });
    expect(await t.dump()).not.toContain(FIREBASE.signerKey.slice(0, 20));
    const { user } = await succeeds(t.logIn("+14155550124", "user1password"));
    expect(user).toMatchObject({ emailVerified: true, nickname: "Núñez, Ana", createdAt: "2020-09-13T12:26:40.000Z" });
    expect(user.metadata).toEqual({
      importedId: "Fq3kZ0aaaaaaaaaaaaaaaaaaaaa1",
      importedRoles: ["admin"],
      customAttributes: { admin: true, teams: ["a", "b", "c"] },
    });
    expect((await t.row("redacted@example.com")).is_active).toBe(false);
    expect(await identities()).toEqual([{ provider: "google", subject: "g-1" }]);
  },
);

test("Firebase's CSV keeps its claims after a spreadsheet has quoted them", async () => {
  const saved = readFileSync(fixture("firebase.csv"), "utf8").replace(/\{.*\}/, '"{""admin"":true","""n"":1}"');
  await t.importText(saved, { firebase: FIREBASE });
  expect((await t.row("fire@example.com")).metadata.customAttributes).toEqual({ admin: true, n: 1 });
});

test.for([
  ["Users of the shop\nAsk, ops@example.com\n\n", 0],
  [`Users of the shop${",".repeat(28)}\n`, 0],
  ['"Users\nof the shop"\n24" screens\n', 0],
  ["Users\nFq3k,cut@example.com\n", 1],
  [`Users\nFq3k,,false,,,"Ana${",".repeat(23)}\n`, 1],
  [`Users\nFq3k,,maybe${",".repeat(21)}1600000000000,,+14155550199,,,\n`, 1],
])("above Firebase's CSV a title is skipped, and a damaged user is not: %j", async ([above, rejected]) => {
  const content = above + readFileSync(fixture("firebase.csv"), "utf8");
  expect(await t.importText(content, { firebase: FIREBASE, dryRun: true })).toMatchObject({ imported: 2, rejected });
});

test("Firebase's claims that a spreadsheet has spoiled are listed", async () => {
  const saved = readFileSync(fixture("firebase.csv"), "utf8").replace('"teams"', "teams");
  expect((await t.importText(saved, { firebase: FIREBASE })).text).toMatch(/line 1: .* claims are not JSON/);
});

test("a Firebase hash without its salt counts as a lost password", async () => {
  const content = readFileSync(fixture("firebase.csv"), "utf8").replace("42xEC+ixf3L2lw==", "");
  expect((await t.importText(content, { firebase: FIREBASE })).text).toMatch(/fire@example.com: .* has no salt/);
});

test("Clerk's hashes are read as their hasher says, and its lists say what is verified", async () => {
  expect(await t.importFile(fixture("clerk.csv"))).toMatchObject({ imported: 3, rejected: 0, passwordsLost: 1 });
  expect((await succeeds(t.logIn("+14155550125"))).user).toMatchObject({
    username: "cleo",
    emailVerified: true,
    metadata: { otherEmails: ["work@example.com"] },
  });
  expect((await succeeds(t.logIn("salted@example.com"))).user.emailVerified).toBe(false);
  expect(await t.row("weak@example.com")).toMatchObject({ password_hash: null, totp_secret: expect.any(Buffer) });
});

test("Keycloak's users sign in with what they typed before, and get only the mapped roles", async () => {
  const options = { roles: new Map([["manager", ["admin"]]]), providers: new Map([["corp", "oidc"]]) };
  const result = await t.importFile(fixture("keycloak.json"), options);
  expect(result).toMatchObject({ imported: 4, rejected: 1, passwordsLost: 0 });
  expect(result.text).toMatch(/mail@example.com: the second factor is not carried over/);
  const { user } = await succeeds(t.logIn("John.Doe", "password"));
  expect(user).toMatchObject({ username: "john_doe_30f69670bb", roles: ["admin", "user"] });
  expect(user.metadata).toEqual({ username: "john.doe", importedRoles: ["admin"], attributes: { team: ["blue"] } });
  expect((await succeeds(t.logIn("mail@example.com", "password"))).user.username).toBeNull();
  expect(await t.tryLogIn("flat", "password")).toBe(200);
  expect(await withCode(t.logIn("factor", "password"))).toBe(200);
  expect(await identities()).toEqual([{ provider: "oidc", subject: "c-1" }]);
});

test("a list of realms gives its users, and a realm without them says how to export them", async () => {
  const realm = JSON.parse(readFileSync(fixture("keycloak.json"), "utf8"));
  expect(await t.importText(JSON.stringify([realm]))).toMatchObject({ imported: 4, rejected: 1 });
  await expect(t.importText(JSON.stringify({ ...realm, users: undefined }))).rejects.toThrow("without its users");
});

test("another system's oidc is not taken for ours", async () => {
  await t.importText(jsonLines([{ email: "a@example.com", provider: "oidc", provider_id: "1" }]));
  expect(await identities()).toEqual([{ provider: "imported-oidc", subject: "1" }]);
});

test("a table takes its hashes from a second one, as Better Auth keeps them", async () => {
  const passwords = fileWith(`id,userId,providerId,password\na1,u1,credential,${OLD_HASH}\na2,u1,github,\n`);
  await t.importText("id,email\nu1,a@example.com\n", { passwords });
  expect(await t.tryLogIn("a@example.com")).toBe(200);
});

test("a named format overrides the recognised one", async () => {
  await t.importText("email,phone\na@example.com,14155550127\n", { format: "supabase" });
  expect((await t.row("a@example.com")).phone).toBe("+14155550127");
});

test("a column about the email decides whether it is verified, even where it is empty", async () => {
  await t.importText("email,email_verified_at,is_verified\nno@example.com,,true\nyes@example.com,2024-01-05,false\n");
  await t.importText("email,is_verified\nalone@example.com,true\n");
  expect(await t.sql("select email from users where email_verified order by 1")).toEqual([
    { email: "alone@example.com" },
    { email: "yes@example.com" },
  ]);
});

test.for(["1970-01-01 00:00:00", "1970-01-01T00:00:00.000Z", "0001-01-01T00:00:00Z", "0001-01-01 00:00:00+00"])(
  "the zero time %s neither verifies, bans nor deletes",
  async (never) => {
    await t.importText(
      `email,confirmed_at,deleted_at,banned_until,last_login\na@example.com,${never},${never},${never},${never}\n`,
    );
    expect(await t.row("a@example.com")).toMatchObject({ email_verified: false, is_active: true, last_login_at: null });
  },
);

test("a second factor that was switched off is not asked for, and one without its secret is listed", async () => {
  const result = await t.importText(
    `email,otp_secret,two_factor_enabled\noff@example.com,${TOTP_SECRET},false\non@example.com,${TOTP_SECRET},true\nlost@example.com,,true\n`,
  );
  expect(await t.sql("select email from users where totp_secret is not null")).toEqual([{ email: "on@example.com" }]);
  expect(result.text).toContain("lost@example.com: the second factor is not carried over");
  expect(await t.dump()).not.toContain(TOTP_SECRET);
});

test("a table's own account_id is not taken for the id at a provider", async () => {
  await t.importText("email,provider,provider_id,account_id\na@example.com,github,5501,7\nb@example.com,github,,8\n");
  expect(await identities()).toEqual([{ provider: "github", subject: "5501" }]);
});

test("a hash in a column of an unknown name counts as a lost password", async () => {
  const result = await t.importText(`email,login_data\na@example.com,${OLD_HASH}\n`);
  expect(result.passwordsLost).toBe(1);
  expect(result.text).toContain('"login_data" holds a hash');
});

test.for(["Kennwort", "mot de passe", "Contraseña", "senha", "пароль"])(
  "a password under the name %s stays out of metadata",
  async (name) => {
    await t.importText(`email,${name}\na@example.com,sunflower\n`);
    expect((await t.row("a@example.com")).metadata).toEqual({});
  },
);

test("a hash that slipped into another column is not printed", async () => {
  const { text, rejected } = await t.importText(
    `email,email_verified,phone\n${OLD_HASH},,\na@example.com,${OLD_HASH},\nb@example.com,,${OLD_HASH}\n`,
  );
  expect(rejected).toBe(2);
  expect(text + (await t.dump())).not.toContain(OLD_HASH.slice(7, 30));
});

test.for(["sunflower", "sun.flower 7", "sunflower|7", "sunflower@7", "05/06/1987"])(
  "the password %s is not printed, whichever column it slipped into",
  async (password) => {
    const columns = `id email username phone email_verified status created_at avatar role groups provider provider_id
      github_id totp_secret password_hasher`.split(/\s+/);
    const usual = { provider: "github", password_digest: "x", password: "x" };
    // Twice, since people share passwords, and each also with nothing else that names the user.
    const records = columns.flatMap((column) =>
      [1, 2].flatMap((n) => [
        { ...usual, email: `${column}${n}@example.com`, provider_id: `${column}${n}`, [column]: password },
        { password: "x", [column]: password },
      ]),
    );
    await expect(t.importText(jsonLines(records))).rejects.toThrow(
      /^"status" [^"]* a value on line 21 (?!.*(flower|1987))/,
    );
    for (const format of ["table", "supabase", "clerk", "auth0"]) {
      const options = { format, passwords: false, dryRun: true, skippedColumns: ["status"] };
      expect((await t.importText(jsonLines(records), options)).text).not.toMatch(/flower|1987/);
    }
  },
);

test("a role is named if it is a usual one or from nested data, and otherwise its column is", async () => {
  const { text } = await t.importText('email,role,groups\na@example.com,Editor|night-shift,"[""packers""]"\n');
  expect(text.match(/.*(?= not granted)/g)?.filter(Boolean)).toEqual([
    'A role in the column "role"',
    'Role "Editor"',
    'Role "packers"',
  ]);
});

test("a token that serves as a key is not printed", async () => {
  const devices = { ["t0ken".repeat(8)]: { secret: "x" } };
  expect((await t.importText(jsonLines([{ email: "a@example.com", devices }]))).text).toContain('"devices.….secret"');
});
