import { Auth } from "@auth/core";
import express from "express";
import * as client from "openid-client";
import { expect, test } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { answerDevice, appsOf, CALLBACK, cookiesOf, DEVICE, MCP, NOTES, RESOURCES } from "../../support/apps.ts";
import { queryOnce } from "../../support/database.ts";
import { cleanUp, clientsFor, newEmail, succeeds } from "../../support/harness.ts";
import { databaseEnv } from "../../support/process.ts";
import { listen } from "../../support/providers/stand-in.ts";

// Real clients, against a Tessera that is mounted under a path and behind its host's own body parsers.

const host = express().use(express.json(), express.urlencoded({ extended: true }));
const url = `${(await listen(host)).url}/auth`;
const env = await databaseEnv();
const tessera = await createTessera({ ...env, ...RESOURCES, PUBLIC_URL: url, LOG_LEVEL: "silent" });
cleanUp(() => tessera.close());
host.use("/auth", tessera.handler);

const t = { url, ...clientsFor(url) };
const ada = await t.register({ email: newEmail(), nickname: "艾达" });
await queryOnce(env.DATABASE_URL, "insert into user_roles values ($1, 'admin')", [ada.user.id]);
const AUTH_JS = "http://127.0.0.1/auth";
const app = await appsOf(t, ada).newApp({
  redirectUris: [CALLBACK, `${AUTH_JS}/callback/tessera`],
  postLogoutRedirectUris: [CALLBACK],
  grantTypes: ["authorization_code", "refresh_token", "client_credentials", DEVICE],
  skipConsent: true,
});
const config = await client.discovery(
  new URL(url),
  app.clientId,
  undefined,
  client.ClientSecretBasic(app.clientSecret),
  {
    execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
  },
);

const follow = async (target, person) =>
  new URL((await fetch(target, { redirect: "manual", headers: cookiesOf(person) })).headers.get("Location"));

test("openid-client signs in, reads userinfo, refreshes and signs out", async () => {
  const [browser, pkceCodeVerifier] = [await t.login(ada), client.randomPKCECodeVerifier()];
  const start = client.buildAuthorizationUrl(config, {
    redirect_uri: CALLBACK,
    scope: "openid email",
    state: "s",
    nonce: "n",
    code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: "S256",
  });
  const checks = { pkceCodeVerifier, expectedState: "s", expectedNonce: "n", maxAge: 600 };
  const first = await client.authorizationCodeGrant(config, await follow(start, browser), checks);
  const { access_token, id_token } = await client.refreshTokenGrant(config, first.refresh_token);
  expect((await client.fetchUserInfo(config, access_token, first.claims().sub)).email).toBe(ada.user.email);

  const end = client.buildEndSessionUrl(config, { id_token_hint: id_token, post_logout_redirect_uri: CALLBACK });
  expect([(await follow(end, browser)).href, await t.check(browser)]).toEqual([CALLBACK, "AUTH_SESSION_EXPIRED"]);
  expect(await client.tokenIntrospection(config, access_token)).toEqual({ active: false });
});

test("openid-client signs a device in", async () => {
  const device = await client.initiateDeviceAuthorization(config, { scope: "openid" });
  await succeeds(answerDevice(ada, device.user_code));
  const tokens = await client.pollDeviceAuthorizationGrant(config, { ...device, interval: 0.01 });
  expect(tokens.claims().sub).toBe(ada.user.id);
});

test("openid-client gets a token for two resources by client credentials, and revokes it", async () => {
  const resources = new URLSearchParams([NOTES, MCP].map((resource) => ["resource", resource]));
  const { access_token } = await client.clientCredentialsGrant(config, resources);
  expect((await client.tokenIntrospection(config, access_token)).aud).toEqual([NOTES, MCP]);
  await client.tokenRevocation(config, access_token);
  expect((await client.tokenIntrospection(config, access_token)).active).toBe(false);
});

test("Auth.js signs in with its defaults, and learns the user's name and email", async () => {
  const { clientId, clientSecret } = app;
  const providers = [{ id: "tessera", name: "Tessera", type: "oidc", issuer: url, clientId, clientSecret }];
  const cookies = new Map();
  async function open(target, init = {}) {
    const request = new Request(target, { ...init, headers: { Cookie: [...cookies.values()].join("; ") } });
    const response = await Auth(request, {
      providers,
      basePath: "/auth",
      secret: "a-secret-of-the-app",
      trustHost: true,
    });
    for (const line of response.headers.getSetCookie()) cookies.set(line.split("=")[0], line.split(";")[0]);
    return response;
  }
  const body = new URLSearchParams(await (await open(`${AUTH_JS}/csrf`)).json());
  const started = await open(`${AUTH_JS}/signin/tessera`, { method: "POST", body });
  await open(await follow(started.headers.get("Location"), ada));
  expect((await (await open(`${AUTH_JS}/session`)).json()).user).toEqual({ name: "艾达", email: ada.user.email });
});
