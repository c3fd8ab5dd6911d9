import { listKeys, signIdToken } from "./id-tokens.ts";
import { createStandIn, json, newId, startHost } from "./stand-in.ts";

/** What userinfo gives. `email` is the primary address, and `public_email` the one on their profile. */
function newPerson(fields = {}) {
  const id = newId();
  const email = { email: `tanuki${id}@example.com`, email_verified: true };
  return {
    sub: `${id}`,
    name: "Tanuki T",
    nickname: `tanuki${id}`,
    picture: `https://avatars.example/${id}`,
    ...email,
    ...fields,
  };
}

/** Without the scope `email`, the claim of that name is the public address. */
function claimsOf({ person: { public_email, ...claims }, scope }) {
  return scope.split(" ").includes("email") ? claims : { ...claims, email: public_email };
}

export async function startGitlab() {
  const standIn = createStandIn("gitlab", newPerson);
  const host = await startHost({
    "GET /.well-known/openid-configuration": () =>
      json(200, {
        issuer: host.url,
        authorization_endpoint: `${host.url}/oauth/authorize`,
        token_endpoint: `${host.url}/oauth/token`,
        userinfo_endpoint: `${host.url}/oauth/userinfo`,
        jwks_uri: `${host.url}/oauth/discovery/keys`,
        token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
      }),
    "GET /oauth/authorize": (call) => standIn.authorize(call),
    async "POST /oauth/token"(call) {
      if (!standIn.hasBodyAuth(call) && !standIn.hasBasicAuth(call)) return json(401, { error: "invalid_client" });
      const grant = standIn.redeem(call);
      if (!grant) return json(400, { error: "invalid_grant" });
      // Its ID token has no names.
      const { sub, email, email_verified } = claimsOf(grant);
      const claims = { iss: host.url, nonce: grant.nonce, sub, sub_legacy: "9f2c", email, email_verified };
      const [access_token, id_token] = [
        standIn.issueAccessToken(grant.person, grant),
        await signIdToken(standIn, claims),
      ];
      return json(200, { access_token, id_token, token_type: "Bearer", expires_in: 7200, created_at: 1 });
    },
    "GET /oauth/userinfo": (call) =>
      standIn.bearerOf(call) ? json(200, { ...claimsOf(standIn.bearerOf(call)), groups: [] }) : json(401, {}),
    "GET /oauth/discovery/keys": listKeys,
  });
  const settings = {
    EXTRA_PROVIDERS: "gitlab",
    GITLAB_CLIENT_ID: standIn.clientId,
    GITLAB_CLIENT_SECRET: standIn.clientSecret,
    GITLAB_ISSUER: host.url,
  };
  return Object.assign(standIn, { host, settings, withEmail: (email) => newPerson({ email }) });
}
