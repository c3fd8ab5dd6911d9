import { generateKeyPairSync } from "node:crypto";
import { jwtVerify } from "jose";
import { listKeys, signIdToken } from "./id-tokens.ts";
import { createStandIn, html, json, newId, startHost } from "./stand-in.ts";

const [TEAM_ID, KEY_ID] = ["7TQ4M2XK9B", "H5WD83LPZC"];
const MAX_SECRET_SECONDS = 15_777_000;

/** `name` is posted beside the code, the first time only. The rest is the claims of their ID tokens. */
function newPerson(fields = {}) {
  const id = newId();
  const email = { email: `x${id}@privaterelay.appleid.com`, email_verified: "true", is_private_email: "true" };
  return { sub: `00${id}.5be1c0de.0412`, ...email, name: { firstName: "Katherine", lastName: "Johnson" }, ...fields };
}

export function newP8() {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return { publicKey, pem: privateKey.export({ type: "pkcs8", format: "pem" }) };
}

const inHtml = (text) => text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function postTo(action, fields) {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${inHtml(value)}">`,
  );
  const page = `<form method="post" action="${inHtml(action)}">${inputs.join("")}</form><script>document.forms[0].submit()</script>`;
  return (response) => response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page);
}

/** With `hostName` "localhost", a browser takes it for another site than a Tessera at 127.0.0.1. */
export async function startApple({ hostName = "127.0.0.1" } = {}) {
  const standIn = createStandIn("apple", newPerson);
  const { publicKey, pem } = newP8();
  const consented = new Set();
  const issueIdToken = ({ name: _name, ...claims }) => signIdToken(standIn, { iss: issuer, ...claims });

  async function isClient({ form }) {
    const expected = { algorithms: ["ES256"], issuer: TEAM_ID, subject: standIn.clientId, audience: issuer };
    // Tests move Tessera's clock ahead, so only the secret's own span is judged.
    const secret = await jwtVerify(form.client_secret, publicKey, expected).catch(() => undefined);
    standIn.secrets.push(form.client_secret ?? pem);
    const lifeSeconds = secret?.payload.exp - secret?.payload.iat;
    return (
      form.client_id === standIn.clientId && secret?.protectedHeader.kid === KEY_ID && lifeSeconds <= MAX_SECRET_SECONDS
    );
  }

  const host = await startHost({
    "GET /auth/authorize"({ query, url }) {
      const { person } = standIn;
      const { redirect_uri, state } = query;
      const isRegistered = query.client_id === standIn.clientId && standIn.redirectUris.includes(redirect_uri);
      if (!isRegistered || !url.includes("scope=name%20email") || query.response_mode !== "form_post") return html(400);
      if (!person) return postTo(redirect_uri, { error: "user_cancelled_authorize", state });
      const isFirst = !consented.has(person.sub);
      consented.add(person.sub);
      const user = JSON.stringify({ name: person.name, email: standIn.postedEmail ?? person.email });
      return postTo(redirect_uri, { state, code: standIn.issueCode(query), ...(isFirst && { user }) });
    },
    async "POST /auth/token"(call) {
      if (!(await isClient(call))) return json(400, { error: "invalid_client" });
      const grant = standIn.redeem(call, { hasPkce: false });
      if (!grant) return json(400, { error: "invalid_grant", error_description: "The code has expired." });
      const id_token = await issueIdToken({ nonce: grant.nonce, nonce_supported: true, ...grant.person });
      return json(200, { access_token: standIn.newSecret("a"), token_type: "Bearer", expires_in: 3600, id_token });
    },
    "GET /auth/keys": listKeys,
  });
  const issuer = host.url.replace("127.0.0.1", hostName);
  const settings = {
    EXTRA_PROVIDERS: "apple",
    APPLE_CLIENT_ID: standIn.clientId,
    APPLE_TEAM_ID: TEAM_ID,
    APPLE_KEY_ID: KEY_ID,
    APPLE_PRIVATE_KEY: pem,
    APPLE_ISSUER: issuer,
  };
  const withEmail = (email) => newPerson({ email, is_private_email: undefined });
  return Object.assign(standIn, { host, settings, issueIdToken, withEmail, postsCallback: true });
}
