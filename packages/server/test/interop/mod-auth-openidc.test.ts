import { once } from "node:events";
import { chmodSync, existsSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { startWithAdmin } from "../support/admin.ts";
import { answer, appsOf, cookiesOf, requestAt } from "../support/apps.ts";
import { newEmail, succeeds } from "../support/harness.ts";
import { emptyFolder } from "../support/process.ts";
import { listen } from "../support/providers/stand-in.ts";
import { freePort, requireProgram, startProgram } from "./programs.ts";

const MODULES = "/usr/lib/apache2/modules";
const LOADED = "mpm_event authn_core authz_core authz_user proxy proxy_http auth_openidc".split(" ");
const apache = requireProgram("apache2", "apache2-bin libapache2-mod-auth-openidc");
if (!existsSync(`${MODULES}/mod_auth_openidc.so`)) throw new Error("Install Debian's libapache2-mod-auth-openidc.");

const t = await startWithAdmin();
const backend = await listen((request, response) => response.end(request.headers.oidc_claim_email));
const port = await freePort();
const site = `http://127.0.0.1:${port}`;
const app = await appsOf(t, t.admin).newApp({
  redirectUris: [`${site}/callback`],
  postLogoutRedirectUris: [`${site}/`],
  backchannelLogoutUri: `${site}/callback?logout=backchannel`,
});

const folder = emptyFolder();
// Started by root, Apache serves as another user.
chmodSync(folder, 0o755);
writeFileSync(
  join(folder, "apache.conf"),
  `${LOADED.map((name) => `LoadModule ${name}_module ${MODULES}/mod_${name}.so`).join("\n")}
  ServerName 127.0.0.1
  Listen 127.0.0.1:${port}
  User nobody
  Group nogroup
  DefaultRuntimeDir ${folder}
  PidFile apache.pid
  ErrorLog "|/bin/cat"
  OIDCProviderMetadataURL ${t.url}/.well-known/openid-configuration
  OIDCClientID ${app.clientId}
  OIDCClientSecret ${app.clientSecret}
  OIDCRedirectURI ${site}/callback
  OIDCCryptoPassphrase a-passphrase-for-tests
  OIDCScope "openid email"
  ProxyPass /wiki ${backend.url}
  <Location />
    AuthType openid-connect
    Require valid-user
  </Location>\n`,
);
const { output } = await startProgram(apache, ["-d", folder, "-f", "apache.conf", "-DFOREGROUND"], { port });

/** A new user's browser, once it has come back to the site by way of the consent page. */
async function signIn() {
  const [person, cookies] = [await t.register({ email: newEmail() }), new Map()];
  async function open(url) {
    const Cookie = [...cookies.values(), cookiesOf(person).Cookie].join("; ");
    // Not by fetch, whose Sec-Fetch-Mode tells Apache that no person is there to sign in.
    const [response] = await once(get(url, { headers: { Accept: "text/html", Cookie } }), "response");
    const { location, "set-cookie": lines = [] } = response.headers;
    for (const line of lines) cookies.set(line.split("=")[0], line.split(";")[0]);
    return { status: response.statusCode, text: await text(response), to: URL.parse(location) };
  }
  const consentPage = (await open((await open(`${site}/wiki`)).to)).to;
  const back = await open((await succeeds(answer(person, requestAt(consentPage)))).redirectTo);
  expect(back.to?.href, output()).toBe(`${site}/wiki`);
  expect((await open(back.to)).text).toBe(person.user.email);
  return { person, open };
}

test("mod_auth_openidc signs a user in, and its logout signs them out of Tessera", async () => {
  const { person, open } = await signIn();
  const { to } = await open(`${site}/callback?logout=${encodeURIComponent(`${site}/`)}`);
  expect([(await open(to)).to.href, await t.check(person)]).toEqual([`${site}/`, "AUTH_SESSION_EXPIRED"]);
});

test("signing out of Tessera ends mod_auth_openidc's session by the back channel", async () => {
  const { person, open } = await signIn();
  await succeeds(person.api.POST("/api/v1/auth/logout"));
  await t.inbox.drain();
  expect((await open(`${site}/wiki`)).status, output()).toBe(302);
});
