import { dictionary } from "@zxcvbn-ts/language-common";
import { decodeJwt, decodeProtectedHeader, exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createGuardCore } from "../../guard/src/core.ts";
import { appsOf, CALLBACK, newPkce } from "./support/apps.ts";
import { amrOf, mfaTokenOf, tryLogin, withTotp } from "./support/factors.ts";
import { newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "./support/harness.ts";
import { startWithProviders } from "./support/providers/flows.ts";
import { startGoogle } from "./support/providers/google.ts";
import { json, startHost } from "./support/providers/stand-in.ts";

// The rules that docs/asvs.md cites and that no feature's own tests show.

const DAY = 86_400;
const google = await startGoogle();
const t = await startWithProviders([google]);

test("a new installation has no account", async () => {
  expect(await (await startTessera()).sql("select id from users")).toEqual([]);
});

describe("a password", () => {
  test("is checked against over 3,000 common ones that the other rules would allow", async () => {
    const allowed = dictionary["passwords-common"]
      .map((word) => word.replace(/[a-z]/, (letter) => letter.toUpperCase()))
      .filter((word) => word.length >= 8 && [/[A-Z]/, /[a-z]/, /\d/].every((kind) => kind.test(word)));
    expect(allowed.length).toBeGreaterThan(3000);
    for (const password of [allowed[0], allowed[3000], allowed.at(-1)]) {
      const { error } = await t.api.POST("/api/v1/auth/register", { body: { username: "common", password } });
      expect(error.params.unmetRules).toEqual(["notCommon"]);
    }
  });

  test("in another letter case or width is another password", async () => {
    const ada = await t.register();
    for (const password of [PASSWORD.toLowerCase(), PASSWORD.toUpperCase(), PASSWORD.replace("1", "１")]) {
      expect(await outcome(tryLogin(t, ada, password))).toBe("AUTH_INVALID_CREDENTIALS");
    }
  });

  test("still signs in after ten years", async () => {
    const own = await startTessera();
    const ada = await own.register();
    own.clock.advance(3653 * DAY);
    expect(await outcome(tryLogin(own, ada))).toBe(200);
  });
});

test("codes and secrets have their full length, and owe nothing to Math.random", async () => {
  const random = vi.spyOn(Math, "random").mockReturnValue(0.5);
  onTestFinished(() => random.mockRestore());
  const people = [await withTotp(t, await t.register()), await withTotp(t, await t.register())];
  const codes = [];
  for (const email of [newEmail(), newEmail(), newEmail()]) {
    await succeeds(t.api.POST("/api/v1/auth/otp/send", { body: { email } }));
    codes.push(await t.inbox.code(email));
  }
  for (const [values, shape] of [
    [codes, /^\d{6}$/],
    [people.map(({ secret }) => secret), /^[A-Z2-7]{32}$/],
    [people.flatMap(({ recoveryCodes }) => recoveryCodes), /^[0-9a-z]{6}(-[0-9a-z]{6}){3}$/],
  ]) {
    expect(values.filter((value) => !shape.test(value))).toEqual([]);
    expect(new Set(values).size).toBeGreaterThan(1);
  }
});

test("a further sign-in ends no earlier session", async () => {
  const sessions = [await t.register()];
  while (sessions.length < 12) sessions.push(await t.login(sessions[0]));
  expect(await race(12, (index) => sessions[index].api.GET("/api/v1/users/me"))).toEqual({ 200: 12 });
});

describe("a provider's sign-in", () => {
  test("counts as one factor, whatever the provider claims", async () => {
    const person = google.newPerson({ amr: ["pwd", "hwk", "mfa"], acr: "phrh" });
    const ada = await t.signInWith(google, person);
    expect(amrOf(ada)).toEqual(["oauth"]);
    await withTotp(t, ada);
    await mfaTokenOf(t.finish(await t.begin(google, person)));
  });

  test("lasts by Tessera's limits alone, and neither a refresh nor a logout calls the provider", async () => {
    const own = await startWithProviders([google], { SESSION_MAX_AGE_SECONDS: `${2 * DAY}` });
    const [ada, bob] = [await own.signInWith(google), await own.signInWith(google)];
    const calls = google.host.calls.length;
    own.clock.advance(DAY);
    await succeeds(bob.api.POST("/api/v1/auth/logout"));
    const refreshed = await succeeds(own.refresh(ada));
    own.clock.advance(DAY);
    expect([await outcome(own.refresh(refreshed)), google.host.calls.length]).toEqual(["AUTH_REFRESH_EXPIRED", calls]);
  });

  test("takes no ID token that is unsigned or signed with a shared secret", async () => {
    const genuine = await google.issueIdToken(google.newPerson());
    const claims = decodeJwt(genuine);
    const shared = new SignJWT(claims).setProtectedHeader({ ...decodeProtectedHeader(genuine), alg: "HS256" });
    const guest = await t.guest();
    const bind = (providerToken) =>
      outcome(guest.api.POST("/api/v1/auth/session/bind-user", { body: { provider: "google", providerToken } }));
    for (const token of [new UnsecuredJWT(claims).encode(), await shared.sign(Buffer.from(google.clientSecret))]) {
      expect(await bind(token)).toBe("OAUTH2_TOKEN_ERROR");
    }
    expect(await bind(genuine)).toBe(200);
  });
});

describe("for the service and for an offline guard", async () => {
  const { accessToken } = (await t.register()).tokens;
  const [claims, header] = [decodeJwt(accessToken), decodeProtectedHeader(accessToken)];
  const guard = createGuardCore({ baseUrl: t.url, mode: "guest", verify: "offline" });
  const INVALID = ["AUTH_TOKEN_INVALID", "AUTH_TOKEN_INVALID"];

  async function verdictsOn(accessToken) {
    const { problem } = await guard.check({ method: "GET", headers: { authorization: `Bearer ${accessToken}` } });
    return [await t.check({ tokens: { accessToken } }), problem?.code ?? 200];
  }

  test("a token cannot choose its algorithm", async () => {
    const { keys } = await succeeds(t.api.GET("/.well-known/jwks.json"));
    const shared = new SignJWT(claims).setProtectedHeader({ ...header, alg: "HS256" });
    expect(await verdictsOn(await shared.sign(Buffer.from(JSON.stringify(keys[0]))))).toEqual(INVALID);
    expect(await verdictsOn(new UnsecuredJWT(claims).encode())).toEqual(INVALID);
  });

  test("a token cannot bring its own key", async () => {
    const { privateKey, publicKey } = await generateKeyPair("ES256");
    const jwk = { ...(await exportJWK(publicKey)), kid: header.kid };
    const host = await startHost({ "GET /keys": () => json(200, { keys: [jwk] }) });
    for (const source of [{ jwk }, { jku: `${host.url}/keys` }, { x5u: `${host.url}/keys` }]) {
      const token = await new SignJWT(claims).setProtectedHeader({ ...header, ...source }).sign(privateKey);
      expect(await verdictsOn(token)).toEqual(INVALID);
    }
    expect(host.calls).toEqual([]);
  });

  test("Tessera's own signature does not make up for another type or audience", async () => {
    const sign = (changes) => t.services.accessTokens.sign({ ...claims, ...changes });
    expect(await verdictsOn(await sign({}))).toEqual([200, 200]);
    for (const changes of [{ type: "id" }, { type: undefined }, { aud: "another-app" }, { aud: undefined }]) {
      expect(await verdictsOn(await sign(changes))).toEqual(INVALID);
    }
  });
});

describe("an app", () => {
  async function newApp(fields = {}) {
    const ada = await t.register();
    await t.makeAdmin(ada);
    const apps = appsOf(t, ada);
    return { ada, apps, app: await apps.newApp(fields) };
  }

  test("is answered only at a URI that it registered, on any port if that is on loopback", async () => {
    const { ada, apps, app } = await newApp({ redirectUris: [CALLBACK, "http://127.0.0.1/back"] });
    const statusAt = async (redirect_uri) => (await apps.begin(app, ada, { redirect_uri })).status;
    const near = [`${CALLBACK}/`, `${CALLBACK}?a=1`, CALLBACK.toUpperCase(), "https://app.example:8443/callback"];
    expect(await Promise.all(near.map(statusAt))).toEqual([400, 400, 400, 400]);
    expect(await Promise.all([CALLBACK, "http://127.0.0.1:4567/back"].map(statusAt))).toEqual([303, 303]);
  });

  test("gets no response but a code, and no grant but those it is registered for", async () => {
    const { ada, apps, app } = await newApp();
    for (const response_type of ["token", "id_token", "code token"]) {
      expect((await apps.begin(app, ada, { response_type })).answer.error).toBe("unsupported_response_type");
    }
    const errorOf = async (grant_type) => (await apps.post("/oauth/token", app, { grant_type })).error;
    expect(await errorOf("password")).toBe("unsupported_grant_type");
    expect(await errorOf("client_credentials")).toBe("unauthorized_client");
  });

  test("needs PKCE with S256 if it is public, and may do without if it has a secret", async () => {
    const { ada, apps, app } = await newApp({ type: "public" });
    const { challenge } = newPkce();
    for (const query of [{}, { ...challenge, code_challenge_method: "plain" }]) {
      expect((await apps.authorize(app, ada, query)).error).toBe("invalid_request");
    }
    expect(await apps.authorize(app, ada, challenge)).toHaveProperty("code");
    expect(await apps.authorize(await apps.newApp(), ada)).toHaveProperty("code");
  });
});
