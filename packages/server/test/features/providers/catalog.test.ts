import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { mfaTokenOf, verify, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, succeeds } from "../../support/harness.ts";
import { startDiscord } from "../../support/providers/discord.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";
import { OWN_DOMAIN, OWN_TENANT, PERSONAL_TENANT, startMicrosoft } from "../../support/providers/microsoft.ts";
import { startOidc } from "../../support/providers/oidc.ts";
import { startWechat } from "../../support/providers/wechat.ts";

const all = await Promise.all([startMicrosoft(), startDiscord(), startGitlab(), startWechat()]);
const [microsoft, discord, gitlab, wechat] = all;
const [oidc, entra] = ["oidc", "oidc-entra"].map((id) => Object.assign(Object.create(microsoft), { id }));
const t = await startWithProviders(all, {
  DATABASE_POOL_SIZE: "10",
  ...microsoft.asIssuer("OIDC"),
  OIDC_PROVIDERS: "entra",
  ...microsoft.asIssuer("OIDC_ENTRA"),
  OIDC_ENTRA_TRUSTED_DOMAINS: "Acme.example, bücher.example",
});
const withTenant = (MICROSOFT_TENANT, more = {}) =>
  startWithProviders([microsoft], { DATABASE_URL: t.settings.DATABASE_URL, MICROSOFT_TENANT, ...more });
const userFrom = async (provider, fields, on = t) => (await on.signInWith(provider, provider.newPerson(fields))).user;
const outcomeFrom = (provider, fields, on = t) => on.outcomeWith(provider, provider.newPerson(fields));

async function imported(provider, subject) {
  const owner = await t.signInByCode();
  await t.sql("insert into identities values ($1, $2, $3, $4, null, null, now())", [
    randomUUID(),
    owner.user.id,
    provider,
    subject,
  ]);
  return owner;
}

// The stand-in reads whom to let in from itself, whichever name it is reached by.
for (const alias of [oidc, entra]) {
  Object.defineProperty(alias, "person", { set: (person) => Object.assign(microsoft, { person }) });
}

describe.for([microsoft, oidc])("Entra ID as $id", (provider) => {
  test.for([
    [true, true],
    ["1", true],
    [false, false],
    ["0", false],
    [undefined, false],
  ])("with xms_edov %j gives an address that is verified: %s, and no photo", async ([xms_edov, emailVerified]) => {
    const email = newEmail();
    expect(await userFrom(provider, { email, xms_edov })).toMatchObject({ email, emailVerified, avatarUrl: null });
  });

  test("lets its user add a factor, and keep the identity through a sign-in by emailed code", async () => {
    const person = microsoft.withEmail(newEmail());
    const first = await t.signInWith(provider, person);
    expect(await outcome(first.api.POST("/api/v1/users/me/totp"))).toBeLessThan(300);
    expect(await t.identitiesOf(await t.signInByCode(person.email))).toHaveLength(1);
    expect((await t.signInWith(provider, person)).user.id).toBe(first.user.id);
  });

  test("verifies an account's own address once it vouches for it, and ends nothing", async () => {
    const person = microsoft.newPerson({ email: newEmail() });
    const before = await t.signInWith(provider, person);
    const withAnother = await t.signInWith(provider, { ...person, email: newEmail(), xms_edov: true });
    const after = await t.signInWith(provider, { ...person, xms_edov: true });
    expect([before, withAnother, after].map(({ user }) => user.emailVerified)).toEqual([false, false, true]);
    expect([after.user.id, await t.check(before)]).toEqual([before.user.id, 200]);
  });
});

describe("an issuer that is trusted for some domains", () => {
  test.for([
    ["ada@acme.example", {}, true],
    ["ada@bücher.example", {}, true],
    ["ada@eu.acme.example", {}, false],
    ["ada@notacme.example", {}, false],
    ["bob@acme.example", { xms_edov: false }, false],
    ["eve@acme.example", { email_verified: false, xms_edov: true }, false],
  ])("vouches for %s with %j: %s", async ([email, claims, emailVerified]) => {
    expect(await userFrom(entra, { email, ...claims })).toMatchObject({ emailVerified });
  });

  test("lends that trust to no other provider", async () => {
    expect(await userFrom(oidc, { email: "zed@acme.example" })).toMatchObject({ emailVerified: false });
  });
});

describe("Microsoft", () => {
  const tid = randomUUID();

  test("with common lets in any tenant, whose admin's word on an address opens no account", async () => {
    const { email } = (await t.signInByCode()).user;
    expect(await outcomeFrom(microsoft, { tid, email, email_verified: true })).toBe("EMAIL_IN_USE");
    for (const each of [tid, PERSONAL_TENANT]) {
      expect(await userFrom(microsoft, { tid: each, preferred_username: email, upn: email })).toMatchObject({
        email: null,
      });
    }
  });

  test("knows a person by tid and oid, whatever their sub is", async () => {
    const person = microsoft.newPerson();
    const first = await t.signInWith(microsoft, person);
    expect(await t.identitiesOf(first)).toMatchObject([{ subject: `${OWN_TENANT}:${person.oid}` }]);
    expect((await t.signInWith(microsoft, { ...person, sub: "of-another-app" })).user.id).toBe(first.user.id);
    expect((await t.signInWith(microsoft, { ...person, tid })).isNewUser).toBe(true);
  });

  test.for(["oid", "sub"])("finds an identity that was imported under its %s", async (claim) => {
    const person = microsoft.newPerson();
    const owner = await imported("microsoft", person[claim]);
    expect((await t.signInWith(microsoft, person)).user.id).toBe(owner.user.id);
    expect(await t.identitiesOf(owner)).toMatchObject([{ subject: `${OWN_TENANT}:${person.oid}` }]);
  });

  test("refuses a token whose issuer is not its tenant's, or that lacks an id", async () => {
    const issuerOf = (tenant) => `${microsoft.host.url}/${tenant}/v2.0`;
    for (const claims of [{ iss: issuerOf(tid) }, { tid: "{tenantid}" }, { tid: undefined }, { oid: undefined }]) {
      expect(await outcomeFrom(microsoft, claims)).toBe("OAUTH2_TOKEN_ERROR");
    }
  });

  test.for([OWN_TENANT.toUpperCase(), OWN_DOMAIN])("with the tenant %s lets in no other", async (tenant) => {
    const own = await withTenant(tenant, { MICROSOFT_TRUSTED_DOMAINS: "example.com" });
    expect(await userFrom(microsoft, { email: newEmail() }, own)).toMatchObject({ emailVerified: true });
    expect(await outcomeFrom(microsoft, { tid }, own)).toBe("OAUTH2_TOKEN_ERROR");
  });

  test("trusts a tenant's domains for its members, and not for its guests", async () => {
    const own = await withTenant(OWN_TENANT, { MICROSOFT_TRUSTED_DOMAINS: "example.com" });
    const owner = (await t.signInByCode()).user;
    const { email } = owner;
    for (const idp of ["live.com", `https://sts.windows.net/${tid}/`]) {
      expect(await outcomeFrom(microsoft, { email, idp }, own)).toBe("EMAIL_IN_USE");
    }
    const idp = `https://sts.windows.net/${OWN_TENANT}/`;
    expect((await userFrom(microsoft, { email, idp }, own)).id).toBe(owner.id);
  });

  test.for([
    ["organizations", [200, "OAUTH2_USERINFO_ERROR"]],
    ["consumers", ["OAUTH2_TOKEN_ERROR", 200]],
  ])("with %s tells work accounts from personal ones", async ([tenant, expected]) => {
    const own = await withTenant(tenant);
    expect([
      await outcomeFrom(microsoft, { tid }, own),
      await outcomeFrom(microsoft, { tid: PERSONAL_TENANT }, own),
    ]).toEqual(expected);
  });
});

describe("Discord", () => {
  test("keeps every digit of an id, and gives the display name and the avatar", async () => {
    const [id, email] = ["9007199254740993123", newEmail()];
    const person = discord.newPerson({ id, global_name: "Nelly", avatar: "a_8342ff", email, verified: true });
    const result = await t.signInWith(discord, person);
    const avatarUrl = `https://cdn.discordapp.com/avatars/${id}/a_8342ff.png`;
    expect(result.user).toMatchObject({
      username: person.username,
      nickname: "Nelly",
      avatarUrl,
      email,
      emailVerified: true,
    });
    expect(await t.identitiesOf(result)).toMatchObject([{ subject: id }]);
  });

  test("may give none of those, and an address that it has not verified joins nothing", async () => {
    expect(await userFrom(discord, { username: "clyde" })).toMatchObject({
      nickname: "clyde",
      avatarUrl: null,
      email: null,
    });
    expect(await outcomeFrom(discord, { email: (await t.signInByCode()).user.email })).toBe("EMAIL_IN_USE");
  });
});

test("GitLab gives the primary address and the names from userinfo, and vouches only for a confirmed one", async () => {
  const email = newEmail();
  const user = await userFrom(gitlab, { nickname: "sid", email, public_email: newEmail() });
  expect(user).toMatchObject({ username: "sid", nickname: "Tanuki T", email, emailVerified: true });
  expect(await outcomeFrom(gitlab, { email, email_verified: false })).toBe("EMAIL_IN_USE");
});

describe("WeChat", () => {
  const idOf = async (person) => (await t.signInWith(wechat, person)).user.id;

  test("shows its QR code, and gives a nickname and an avatar but no address", async () => {
    const { authorizeUrl } = await succeeds(t.start({ provider: "wechat" }));
    expect(authorizeUrl).toMatch(/\/connect\/qrconnect\?appid=.*#wechat_redirect$/);
    const user = await userFrom(wechat, { headimgurl: "https://avatars.example/132" });
    expect(user).toMatchObject({ nickname: "小明", avatarUrl: "https://avatars.example/132", email: null });
  });

  test("keeps one account while unionid comes, goes and changes, and when the app is replaced", async () => {
    const person = wechat.newPerson();
    const id = await idOf(person);
    const later = [{ unionid: "one" }, {}, { unionid: "two" }, { openid: "of-the-next-app", unionid: "one" }];
    for (const change of [...later, { openid: "of-the-next-app" }])
      expect(await idOf({ ...person, ...change })).toBe(id);
    expect(await idOf(wechat.newPerson({ unionid: "three" }))).not.toBe(id);
  });

  test("finds an identity that was imported under its unionid, also past a second factor", async () => {
    const person = wechat.newPerson({ unionid: "imported" });
    const owner = await withTotp(t, await imported("wechat", "imported"));
    await succeeds(verify(t, await mfaTokenOf(t.finish(await t.begin(wechat, person))), { code: owner.code() }));
    expect(await t.identitiesOf(owner)).toMatchObject([{ subject: person.openid }]);
    await mfaTokenOf(t.finish(await t.begin(wechat, wechat.newPerson({ unionid: "imported" }))));
  });

  test("forgets a unionid with its identity", async () => {
    const [owner, person] = [await t.signInByCode(), wechat.newPerson({ unionid: "unlinked" })];
    await t.link(owner, wechat, person);
    expect(await t.link(await t.signInByCode(), wechat, wechat.newPerson({ unionid: "unlinked" }))).toBe(
      "IDENTITY_IN_USE",
    );
    await succeeds(t.unlink(owner, (await t.identitiesOf(owner))[0]));
    expect(await t.sql("select from tessera_identity_aliases where alias = 'unlinked'")).toEqual([]);
  });

  test("gives first sign-ins that race under one unionid one user", async () => {
    const flows = [];
    for (let count = 0; count < 6; count++) flows.push(await t.begin(wechat, wechat.newPerson({ unionid: "raced" })));
    const results = await Promise.all(flows.map((flow) => succeeds(t.finish(flow))));
    expect(new Set(results.map(({ user }) => user.id)).size).toBe(1);
  });

  test("as an Official Account asks inside WeChat, and makes no account for a snapshot's visitor", async () => {
    const own = await startWithProviders([wechat], {
      DATABASE_URL: t.settings.DATABASE_URL,
      WECHAT_APP_TYPE: "official-account",
    });
    expect((await own.begin(wechat)).authorizeUrl).toContain("/connect/oauth2/authorize?");
    expect([await outcomeFrom(wechat, {}, own), await outcomeFrom(wechat, { is_snapshotuser: 1 }, own)]).toEqual([
      200,
      "OAUTH2_USERINFO_ERROR",
    ]);
  });
});

test("several OpenID Connect providers have their own buttons, people and codes", async () => {
  const several = await Promise.all([startOidc(), startOidc({ name: "staff-eu" }), startOidc({ name: "okta" })]);
  const [plain, staff, okta] = several;
  const values = { DATABASE_URL: t.settings.DATABASE_URL, OIDC_PROVIDERS: "staff-eu,okta", OIDC_OKTA_NAME: "Partners" };
  const own = await startWithProviders(several, values);
  expect((await succeeds(own.api.GET("/api/v1/auth/config"))).providers).toEqual([
    { id: "oidc", name: "Single sign-on" },
    { id: "oidc-staff-eu", name: "Staff Eu" },
    { id: "oidc-okta", name: "Partners" },
  ]);
  const person = plain.newPerson();
  const released = await imported("oidc", person.sub);
  expect((await own.signInWith(plain, person)).user.id).toBe(released.user.id);
  for (const provider of [staff, okta]) expect((await own.signInWith(provider, person)).isNewUser).toBe(true);

  const { code, iss } = (await own.begin(okta)).query;
  expect(await outcome(own.finish(await own.begin(staff), { code, iss }))).toBe("OAUTH2_STATE_ERROR");
  expect(await outcome(own.start({ provider: "oidc-other" }))).toBe("OAUTH2_NOT_CONFIGURED");
  for (const provider of ["okta", "oidc-", "oidc-Okta"])
    expect(await outcome(own.start({ provider }))).toBe("VALIDATION_ERROR");
});
