import { describe, expect, test } from "vitest";
import { mfaTokenOf, verify, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, succeeds } from "../../support/harness.ts";
import { switchableHooks } from "../../support/hooks.ts";
import { startApple } from "../../support/providers/apple.ts";
import { startDiscord } from "../../support/providers/discord.ts";
import { consent, startWithProviders } from "../../support/providers/flows.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";
import { startMicrosoft } from "../../support/providers/microsoft.ts";
import { startOidc } from "../../support/providers/oidc.ts";
import { startWechat } from "../../support/providers/wechat.ts";

const all = await Promise.all([
  startMicrosoft(),
  startApple(),
  startDiscord(),
  startGitlab(),
  startWechat(),
  startOidc({ name: "corp" }),
]);
const vouching = all.filter(({ withEmail }) => withEmail);
const { hooks, use, calls } = switchableHooks("beforeSignUp", "beforeSignIn");
const t = await startWithProviders(all, {}, { hooks });
const company = await startWithProviders(all, { SIGNUP_ALLOWED_DOMAINS: "acme.example" });

describe.for(all)("with $id", (provider) => {
  test("the hooks are told the provider, and a refusal leaves no account", async ({ onTestFinished }) => {
    onTestFinished(() => use());
    const person = provider.newPerson();
    for (const name of ["beforeSignUp", "beforeSignIn"]) {
      use({ [name]: () => ({ refuse: "Not today." }) });
      expect(await t.outcomeWith(provider, person)).toBe("AUTH_REFUSED");
    }
    use();
    expect((await t.signInWith(provider, person)).isNewUser).toBe(true);
    const input = { method: "provider", provider: provider.id };
    expect(calls).toMatchObject([
      { name: "beforeSignUp", input },
      { name: "beforeSignIn", input },
    ]);
  });

  test("SIGNUP_ALLOWED_DOMAINS keeps a stranger out", async () => {
    expect(await company.outcomeWith(provider, provider.newPerson())).toBe("AUTH_REFUSED");
  });

  test("a link is one user's alone, signs that user in, and ends with the unlink", async () => {
    const [owner, other, person] = [await t.signInByCode(), await t.signInByCode(), provider.newPerson()];
    expect([await t.link(owner, provider, person), await t.link(other, provider, person)]).toEqual([
      204,
      "IDENTITY_IN_USE",
    ]);
    const through = await t.signInWith(provider, person);
    expect(through.user.id).toBe(owner.user.id);
    await succeeds(t.unlink(owner, (await t.identitiesOf(owner))[0]));
    expect(await t.check(through)).toBe("AUTH_SESSION_EXPIRED");
    expect((await t.signInWith(provider, person)).isNewUser).toBe(true);
  });

  test("a second factor is asked for", async () => {
    const [owner, person] = [await t.signInByCode(), provider.newPerson()];
    await t.link(owner, provider, person);
    const { code } = await withTotp(t, owner);
    const mfaToken = await mfaTokenOf(t.finish(await t.begin(provider, person)));
    expect((await succeeds(verify(t, mfaToken, { code: code() }))).user.id).toBe(owner.user.id);
  });

  test("a guest keeps their session", async () => {
    const guest = await t.guest();
    const params = { query: { provider: provider.id }, header: { "X-Guest-Token": guest.tokens.accessToken } };
    const { authorizeUrl, verifier } = await succeeds(t.api.GET("/api/v1/auth/oauth2/authorize", { params }));
    const query = Object.fromEntries((await consent(provider, authorizeUrl)).searchParams);
    expect((await succeeds(t.finish({ query, verifier }))).session.sessionId).toBe(guest.session.sessionId);
  });

  test("signing in anew is how someone without a password confirms who they are", async () => {
    const person = provider.newPerson();
    const earlier = await t.signInWith(provider, person);
    await t.sql("update sessions set authenticated_at = authenticated_at - interval '11 minutes' where user_id = $1", [
      earlier.user.id,
    ]);
    expect(await outcome(t.startLink(earlier, { provider: provider.id }))).toBe("AUTH_REAUTH_REQUIRED");
    expect(await outcome(t.startLink(await t.signInWith(provider, person), { provider: provider.id }))).toBe(200);
  });
});

describe.for(vouching)("an address that $id vouches for", (provider) => {
  test("passes SIGNUP_ALLOWED_DOMAINS at that domain only", async () => {
    expect(await company.outcomeWith(provider, provider.withEmail(`${provider.id}@acme.example`))).toBe(200);
    expect(await company.outcomeWith(provider, provider.withEmail(newEmail()))).toBe("AUTH_REFUSED");
  });

  test("joins its account only once the second factor is shown", async () => {
    const owner = await withTotp(t, await t.signInByCode());
    const mfaToken = await mfaTokenOf(t.finish(await t.begin(provider, provider.withEmail(owner.user.email))));
    expect(await t.identitiesOf(owner)).toEqual([]);
    await succeeds(verify(t, mfaToken, { code: owner.code() }));
    expect(await t.identitiesOf(owner)).toMatchObject([{ provider: provider.id }]);
  });
});
