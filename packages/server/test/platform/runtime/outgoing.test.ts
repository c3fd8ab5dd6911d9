import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { appendFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { inspect, promisify } from "node:util";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { fetchOutgoing, proxyFor } from "../../../src/platform/runtime/outgoing.ts";
import { newCertificate } from "../../support/certificate.ts";
import { succeeds } from "../../support/harness.ts";
import { databaseEnv, spawnServer } from "../../support/process.ts";
import { json } from "../../support/providers/stand-in.ts";
import { startOutgoingProxy } from "../../support/proxy.ts";

const ISSUER = "https://sso.test";
const certificate = newCertificate(["sso.test", "sms.test", "hooks.test", "127.0.0.1"]);
const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString("base64")}`;
const echo = async (request, response) => response.end(`${request.headers.host} ${await text(request)}`);

/** A provider, Twilio and a webhook receiver, under names that only the proxy can reach. */
async function createOutside() {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const answers = {
    "/.well-known/openid-configuration": () => ({
      issuer: ISSUER,
      authorization_endpoint: `${ISSUER}/authorize`,
      token_endpoint: `${ISSUER}/token`,
      userinfo_endpoint: `${ISSUER}/me`,
      jwks_uri: `${ISSUER}/keys`,
    }),
    "/keys": async () => ({ keys: [await exportJWK(publicKey)] }),
    "/me": () => ({ sub: "ada" }),
    // The test passes the nonce as the code.
    "/token": async (form) => ({
      access_token: "token",
      token_type: "Bearer",
      id_token: await new SignJWT({ iss: ISSUER, aud: "client", sub: "ada", nonce: form.get("code") })
        .setProtectedHeader({ alg: "RS256" })
        .setIssuedAt()
        .setExpirationTime("5m")
        .sign(privateKey),
    }),
  };
  const calls = new Map();
  async function handler(request, response) {
    const body = await text(request);
    calls.set(request.headers.host + request.url, { body, headers: request.headers });
    json(200, (await answers[request.url]?.(new URLSearchParams(body))) ?? {})(response);
  }
  return { calls, handler };
}

test("a provider, its discovery and keys, Twilio and webhooks are all reached through the proxy", async () => {
  const { calls, handler } = await createOutside();
  const proxy = await startOutgoingProxy(handler, certificate);
  const account = `AC${"0".repeat(32)}`;
  const server = await spawnServer({
    ...(await databaseEnv()),
    https_proxy: proxy.url,
    NODE_EXTRA_CA_CERTS: certificate.file,
    LOG_LEVEL: "trace",
    OIDC_ISSUER: ISSUER,
    OIDC_CLIENT_ID: "client",
    OIDC_CLIENT_SECRET: "secret",
    TWILIO_BASE_URL: "https://sms.test",
    TWILIO_ACCOUNT_SID: account,
    TWILIO_AUTH_TOKEN: "token",
    TWILIO_FROM: "+15005550006",
    WEBHOOK_URL: "https://hooks.test/events",
    WEBHOOK_SECRET,
  });

  const flow = await succeeds(
    server.api.GET("/api/v1/auth/oauth2/authorize", { params: { query: { provider: "oidc" } } }),
  );
  const query = { state: flow.state, code: new URL(flow.authorizeUrl).searchParams.get("nonce") };
  const header = { "X-OAuth-Verifier": flow.verifier };
  await succeeds(server.api.GET("/api/v1/auth/oauth2/callback", { params: { query, header } }));
  await succeeds(server.api.POST("/api/v1/auth/signup/request-code", { body: { phone: "+14155550123" } }));

  const sms = `sms.test/2010-04-01/Accounts/${account}/Messages.json`;
  const paths = ["/.well-known/openid-configuration", "/keys", "/me", "/token"].map((path) => `sso.test${path}`);
  await expect.poll(() => [...calls.keys()].sort(), { timeout: 20_000 }).toEqual(["hooks.test/events", sms, ...paths]);
  expect(new URLSearchParams(calls.get(sms).body).get("To")).toBe("+14155550123");
  expect(calls.get(sms).headers["content-type"]).toMatch(/^application\/x-www-form-urlencoded/);
  expect(new Set(proxy.seen)).toEqual(new Set(["sso", "sms", "hooks"].map((host) => `CONNECT ${host}.test:443`)));
  expect(JSON.stringify([...calls.values()])).not.toContain("proxy-authorization");
  const { code, stdout, stderr } = await server.stop();
  expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining("hunter2")]);
});

test("undici is loaded only for a proxy, which may speak TLS, and leaves the process's dispatcher to Node", async () => {
  const own = newCertificate(["127.0.0.1"]);
  appendFileSync(own.file, certificate.cert);
  const proxy = await startOutgoingProxy(echo, certificate, own);
  const built = (path) => JSON.stringify(new URL(`../../../dist/platform/${path}.js`, import.meta.url));
  const script = `
    const { parseSettings } = await import(${built("config/settings")});
    const { fetchOutgoing } = await import(${built("runtime/outgoing")});
    const require = (await import("node:module")).createRequire(${built("runtime/outgoing")});
    const isLoaded = () => require.resolve("undici") in require.cache;
    const before = isLoaded();
    const response = await fetchOutgoing(parseSettings(process.env), "https://hooks.test/", { method: "PUT", body: "hi" });
    const after = isLoaded();
    const isOurs = globalThis[Symbol.for("undici.globalDispatcher.1")] instanceof require("undici").Dispatcher;
    console.log(before, await response.text(), after, isOurs);`;
  const env = { HTTPS_PROXY: proxy.url, NODE_EXTRA_CA_CERTS: own.file };
  const said = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script], { env });
  expect(said).toEqual({ stdout: "false hooks.test hi true false\n", stderr: "" });
});

test("a mounted Tessera takes the proxy from the environment, unless it is given one", async () => {
  vi.stubEnv("HTTPS_PROXY", "socks5://127.0.0.1");
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(createTessera({})).rejects.toThrow("HTTPS_PROXY in the given settings must be");
  await expect(createTessera({ HTTPS_PROXY: "" })).rejects.toThrow("PUBLIC_URL is required");
});

test("plain http is forwarded through HTTP_PROXY, and no redirect is followed", async () => {
  const proxy = await startOutgoingProxy(
    (_, response) => response.writeHead(307, { Location: "/2" }).end(),
    certificate,
  );
  const post = (HTTP_PROXY) =>
    fetchOutgoing(parseSettings({ HTTP_PROXY }), "http://hooks.test/1", { method: "POST", body: "hi" });
  expect([(await post(proxy.url)).status, proxy.seen]).toEqual([307, ["POST http://hooks.test/1"]]);
  expect(inspect(await post(proxy.host).catch((error) => error))).toContain("407");
});

test.for([
  ["wants another password", undefined, "it answered 407. Check the user and password"],
  ["forbids the host", (socket) => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n"), "it answered 403"],
  ["hangs up", (socket) => socket.end(), "other side closed"],
])("a proxy that %s is asked once, and named without its password", async ([, fault, cause]) => {
  const proxy = await startOutgoingProxy(echo, certificate);
  proxy.fault = fault && vi.fn(fault);
  const settings = parseSettings({ HTTPS_PROXY: `me:hunter2@${proxy.host}` });
  const error = await fetchOutgoing(settings, "https://hooks.test/", {}).catch((error) => error);
  expect(error.cause.message).toContain(`proxy at http://${proxy.host} opened no tunnel to hooks.test:443: ${cause}`);
  expect(inspect(error, { depth: 9 })).not.toMatch(new RegExp(`hunter2|${btoa("me:hunter2")}`));
  if (fault) expect(proxy.fault).toHaveBeenCalledOnce();
});

test("a certificate is still checked inside the tunnel", async () => {
  const { url } = await startOutgoingProxy(echo, certificate);
  const call = fetchOutgoing(parseSettings({ HTTPS_PROXY: url }), "https://hooks.test/", {});
  await expect(call).rejects.toMatchObject({ cause: { code: "DEPTH_ZERO_SELF_SIGNED_CERT" } });
});

test("a call can be aborted while the proxy is silent", async () => {
  const proxy = await startOutgoingProxy(echo, certificate);
  const leaving = new AbortController();
  proxy.fault = (socket) => {
    onTestFinished(() => void socket.destroy());
    leaving.abort();
  };
  const call = fetchOutgoing(parseSettings({ HTTPS_PROXY: proxy.url }), "https://hooks.test/", {
    signal: leaving.signal,
  });
  await expect(call).rejects.toMatchObject({ name: "AbortError" });
});

test.each([
  ["", "https://localhost/ https://127.0.0.2/ https://[::1]/ http://a.test/", "https://a.test/ https://127.a.test/"],
  ["*", "https://a.test/ https://192.0.2.1/", ""],
  ["A.test", "https://a.test./ https://b.a.test:8443/", "https://ba.test/ https://a.test.example/"],
  [".a.test, *.b.test <local>", "https://a.test/ https://x.a.test/ https://x.b.test/", "https://c.test/"],
  ["a.test:443,b.test:8443", "https://a.test/ https://b.test:8443/", "https://a.test:8443/ https://b.test/"],
  ["192.0.2.0/25,198.51.100.1", "https://192.0.2.9/ https://198.51.100.1/", "https://192.0.2.200/ https://a.test/"],
  [
    "2001:db8:1::/48,[2001:db8::1]:8443",
    "https://[2001:db8:1::9]/ https://[2001:db8::1]:8443/",
    "https://[2001:db8::1]/",
  ],
  ["bücher.test", "https://bücher.test/", "https://a.test/"],
])("with NO_PROXY=%j, %s go direct", (no_proxy, direct, proxied) => {
  const settings = parseSettings({ HTTPS_PROXY: "proxy.test:3128", no_proxy });
  const urls = `${direct} ${proxied}`.trim().split(" ");
  expect(urls.filter((url) => !proxyFor(settings, new URL(url))).join(" ")).toBe(direct);
});

test("the name in capitals wins, even when it is empty", () => {
  const read = (HTTPS_PROXY) => parseSettings({ https_proxy: "lower.test", HTTPS_PROXY }).HTTPS_PROXY?.origin;
  expect([undefined, "upper.test", ""].map(read)).toEqual(["http://lower.test", "http://upper.test", undefined]);
});

test.each(["socks5://me:hunter2@proxy.test", "http://me:hunter2#@proxy.test", "http://me:hunter2%@proxy.test"])(
  "HTTPS_PROXY=%s is refused, and not shown",
  (HTTPS_PROXY) => {
    expect(() => parseSettings({ HTTPS_PROXY })).toThrow(/^HTTPS_PROXY in the given settings must be(?!.*hunter2)/);
  },
);
