import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { mfaTokenOf, totpAt, verify } from "../../support/factors.ts";
import { succeeds } from "../../support/harness.ts";
import { fileWith, fixture, jsonLines, OLD_HASH, startImporting, TOTP_SECRET } from "../../support/import.ts";

const CREATED = "2023-05-17T06:15:00.000Z";
const t = await startImporting();
beforeEach(t.clear);

const asAdmin = (name) => ({ roles: new Map([[name, ["admin"]]]) });
async function withCode(login) {
  const code = totpAt(TOTP_SECRET, t.clock.now().getTime());
  return (await succeeds(verify(t, await mfaTokenOf(t.logIn(login)), { code }))).user;
}

test("Auth0's bulk-import form gives its hashes and TOTP secrets, and a hash that needs more than its text is counted", async () => {
  const result = await t.importFile(fixture("auth0-bulk.json"));
  expect(result).toMatchObject({ imported: 4, passwordsLost: 1, text: expect.stringMatching(/^Format: auth0\n/) });
  expect(result.text.match(/\S+(?=: the second factor is not)/g)).toEqual(["sha@example.com"]);
  expect((await withCode("bcrypt@example.com")).emailVerified).toBe(true);
  expect([await t.tryLogIn("scrypt@example.com"), await t.tryLogIn("sha@example.com")]).toEqual([200, 200]);
  expect(await t.row("peppered@example.com")).toMatchObject({ password_hash: null, is_active: false });
  expect(await t.dump()).not.toMatch(new RegExp(`${TOTP_SECRET}|pinch|"pepper"`));
});

test("Cognito's list gives attributes, ids, times and providers, and says that it has no passwords", async () => {
  const result = await t.importFile(fixture("cognito.json"));
  expect(result).toMatchObject({ imported: 3, rejected: 0, passwordsLost: 2 });
  expect(result.text).toMatch(/^Format: cognito\n.*mail@example.com: the second factor is not carried over/s);
  expect(await t.row("mail@example.com")).toMatchObject({
    id: "3f6c1d20-7a41-4e0b-9c55-000000000001",
    username: null,
    email_verified: true,
    first_name: "Noor",
    created_at: new Date(CREATED),
    metadata: { "custom:plan": "pro" },
  });
  expect(await t.row("taken@example.com")).toMatchObject({ username: "taken_over", is_active: false });
  expect(await t.identities()).toEqual([{ provider: "apple", subject: "000412.9f" }]);
});

test("Cognito's CSV gives the username, and a phone that is verified but was not proved here", async () => {
  const header = "email,phone_number,phone_number_verified,cognito:mfa_enabled,cognito:username";
  const { text } = await t.importText(`${header}\na@example.com,+14155550134,TRUE,TRUE,noor\n`);
  expect(text).toContain("a@example.com: the second factor is not carried over");
  expect(await t.row("a@example.com")).toMatchObject({
    username: "noor",
    phone_verified: true,
    phone_verified_at: null,
  });
});

test("Django's users are joined with their addresses, providers and devices, and other models are counted", async () => {
  const result = await t.importFile(fixture("django.json"), asAdmin("1"));
  expect(result).toMatchObject({ imported: 2, rejected: 0, passwordsLost: 0 });
  expect(result.text).toMatch(/^Format: django\n.*Skipped "auth.group".*Skipped "shop.supplier", which names people/s);
  expect(await withCode("first")).toMatchObject({ emailVerified: true, createdAt: CREATED, roles: ["admin", "user"] });
  expect(await t.row("second@example.com")).toMatchObject({ is_active: false, email_verified: false });
  expect(await t.identities()).toEqual([{ provider: "github", subject: "7701" }]);
});

test("WordPress's status 0 is an ordinary user, and its usermeta gives names and the main site's roles", async () => {
  const result = await t.importFile(fixture("wordpress.csv"), {
    tables: [fixture("wp_usermeta.csv")],
    ...asAdmin("administrator"),
  });
  expect(result.text).toMatch(/^Format: wordpress\n.*line 7 of \S+usermeta.csv: this row went to no user/s);
  const { user } = await succeeds(t.logIn("writer"));
  expect(user).toMatchObject({ firstName: "Zoë", roles: ["user"], metadata: { importedRoles: ["editor"] } });
  expect(await t.tryLogIn("spammer")).toBe("USER_DISABLED");
  expect(await t.dump()).not.toMatch(/9f2c|1687345200/);
});

test("phpMyAdmin's JSON is read table by table", async () => {
  const table = (name, ...data) => ({ type: "table", name, database: "blog", data });
  const content = JSON.stringify([
    { type: "header", version: "5.2.1" },
    table("wp_comments", { comment_ID: "1", user_id: "1", email: "guest@example.com" }),
    table("wp_usermeta", { umeta_id: "1", user_id: "1", meta_key: "last_name", meta_value: "Haddad" }),
    table("wp_users", { ID: "1", user_login: "noor", user_pass: OLD_HASH, user_status: "0" }),
  ]);
  expect(await t.importText(content)).toMatchObject({ imported: 1, rejected: 0 });
  expect((await succeeds(t.logIn("noor"))).user.lastName).toBe("Haddad");
});

test("ASP.NET Identity locks only until LockoutEnd, and its other tables give providers and the authenticator", async () => {
  const id = "3f6c1d20-7a41-4e0b-9c55-000000000004";
  const tables = [
    fileWith(`LoginProvider,ProviderKey,ProviderDisplayName,UserId\nGoogle,1087,Google,${id}\n`),
    fileWith(
      `UserId,LoginProvider,Name,Value\n${id},[AspNetUserStore],AuthenticatorKey,${TOTP_SECRET}\n${id},[AspNetUserStore],RecoveryCodes,kept;nowhere\n`,
    ),
  ];
  expect((await t.importFile(fixture("aspnet.csv"), { tables })).text).toMatch(/^Format: aspnet\n/);
  expect(await withCode("open@example.com")).toMatchObject({ id, emailVerified: true, username: null });
  expect(await t.tryLogIn("locked")).toBe("USER_DISABLED");
  expect(await t.identities()).toEqual([{ provider: "google", subject: "1087" }]);
  expect(await t.dump()).not.toMatch(new RegExp(`${TOTP_SECRET}|nowhere|K3J5`));
});

test("Ory Kratos gives its credentials, and traits, which users write, neither verify nor grant", async () => {
  const result = await t.importFile(fixture("kratos.json"), asAdmin("admin"));
  expect(result).toMatchObject({
    imported: 2,
    passwordsLost: 1,
    text: expect.stringMatching(/^Format: kratos\n.*include_credential/s),
  });
  expect(await withCode("full@example.com")).toMatchObject({
    emailVerified: true,
    lastName: "Haddad",
    roles: ["user"],
  });
  expect(await t.row("bare@example.com")).toMatchObject({ is_active: false, email_verified: false });
  expect(await t.identities()).toEqual([{ provider: "github", subject: "7702" }]);
  expect(await t.dump()).not.toMatch(/nowhere|closely/);
});

const BETTER_AUTH = JSON.parse(readFileSync(fixture("better-auth.json"), "utf8"));
const [users, accounts] = [BETTER_AUTH.user, BETTER_AUTH.account].map((rows) => fileWith(jsonLines(rows)));

test.for([
  ["in one file", fixture("better-auth.json"), {}],
  ["with --with", users, { tables: [accounts] }],
  ["with --passwords", users, { passwords: accounts }],
])("Better Auth's tables are joined %s, and a role in an organization is none here", async ([, path, options]) => {
  const result = await t.importFile(path, { ...options, ...asAdmin("admin") });
  expect(result).toMatchObject({
    imported: 2,
    passwordsLost: 0,
    text: expect.stringMatching(/^Format: better-auth\n/),
  });
  expect((await succeeds(t.logIn("served@example.com"))).user.roles).toEqual(["user"]);
  expect((await t.row("banned@example.com")).is_active).toBe(false);
  expect(await t.identities()).toEqual([{ provider: "github", subject: "7703" }]);
  expect(await t.dump()).not.toContain("nowhere");
});

test("either of Better Auth's tables alone says that it needs the other", async () => {
  expect(await t.importFile(users)).toMatchObject({ passwordsLost: 2, text: expect.stringContaining("--with") });
  await expect(t.importFile(accounts)).rejects.toThrow("--with");
});

test("Firebase's longer CSV keeps the claims and the providers after them", async () => {
  expect(await t.importFile(fixture("firebase-long.csv"))).toMatchObject({ imported: 2, rejected: 0 });
  expect((await t.row("work@example.com")).metadata.customAttributes).toEqual({ admin: true, n: 1 });
  expect(await t.identities()).toEqual([
    { provider: "apple", subject: "000412.9f" },
    { provider: "microsoft", subject: "3f6c1d20-7a41-4e0b-9c55-000000000008" },
    { provider: "yahoo", subject: "y-1" },
  ]);
});

test("an identity is kept only with the id that its provider sends, and another system's issuer is never ours", async () => {
  const given = {
    discord: "80351110224678912",
    gitlab: "noor",
    "google-oauth2": "a@example.com",
    weixin: "oU7x",
    "oidc-work": "1",
    corp: "2",
  };
  const identities = Object.entries(given).map(([provider, subject]) => ({ provider, subject }));
  const { text } = await t.importText(jsonLines([{ email: "a@example.com", identities }]), {
    providers: new Map([["corp", "oidc-work"]]),
  });
  expect(text.match(/"[\w-]+"(?= has no usable id)/g)).toEqual(['"gitlab"', '"google-oauth2"']);
  expect((await t.identities()).map(({ provider, subject }) => `${provider} ${subject}`)).toEqual([
    "discord 80351110224678912",
    "imported-oidc-work 1",
    "oidc-work 2",
    "wechat oU7x",
  ]);
});

test("a second factor in any spelling is carried over, or listed, unless it was never in use", async () => {
  const carried = [
    { two_factor_secret: TOTP_SECRET, two_factor_confirmed_at: CREATED },
    { mfa: { enabled: true, secret: TOTP_SECRET } },
    { security: { totp: { key: TOTP_SECRET } } },
    { google2fa_secret: TOTP_SECRET },
  ];
  const listed = [
    { mfaInfo: [{ phoneInfo: "+14155550135" }] },
    { UserMFASettingList: ["SOFTWARE_TOKEN_MFA"] },
    { twoFactor: { enabled: true } },
    { totp: { secret: TOTP_SECRET, digits: 8 } },
  ];
  const unused = [
    { two_factor_secret: TOTP_SECRET, two_factor_confirmed_at: null },
    { mfa: { secret: TOTP_SECRET, verified: false } },
    { mfa: { secret: TOTP_SECRET, confirmed_at: null } },
    { twoFactor: { enabled: false, tempSecret: TOTP_SECRET } },
  ];
  const named = (kind, records) => records.map((record, n) => ({ email: `${kind}${n}@example.com`, ...record }));
  const emails = (kind, records) => named(kind, records).map(({ email }) => email);
  const { text } = await t.importText(
    jsonLines([...named("carried", carried), ...named("listed", listed), ...named("unused", unused)]),
  );
  const withFactor = await t.sql("select email from users where totp_secret is not null order by 1");
  expect(withFactor.map(({ email }) => email)).toEqual(emails("carried", carried));
  expect(text.match(/\S+(?=: the second factor is not)/g)).toEqual(emails("listed", listed));
  expect(await t.dump()).not.toContain(TOTP_SECRET);
});
