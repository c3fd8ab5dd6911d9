import { createStandIn, json, newId, startHost } from "./stand-in.ts";

/** What `/users/@me` gives. An id is a string, too large for a number. */
function newPerson(fields = {}) {
  const id = newId();
  const names = { username: `wumpus${id}`, discriminator: "0", global_name: null };
  return { id: `123456789012345${id}`, ...names, avatar: null, email: null, verified: false, ...fields };
}

export async function startDiscord() {
  const standIn = createStandIn("discord", newPerson);
  const host = await startHost({
    "GET /oauth2/authorize": (call) => standIn.authorize(call),
    "POST /api/v10/oauth2/token"(call) {
      if (!standIn.hasBodyAuth(call) && !standIn.hasBasicAuth(call)) return json(401, { error: "invalid_client" });
      if (!(call.form.code_verifier?.length >= 43)) return json(400, { error: "invalid_request" });
      const grant = standIn.redeem(call);
      if (!grant) return json(400, { error: "invalid_grant", error_description: 'Invalid "code" in request.' });
      const access_token = standIn.issueAccessToken(grant.person, grant);
      return json(200, { token_type: "Bearer", access_token, expires_in: 604800, scope: grant.scope });
    },
    "GET /api/v10/users/@me"(call) {
      const { person, scope } = standIn.bearerOf(call) ?? {};
      if (!scope?.includes("identify")) return json(401, { message: "401: Unauthorized", code: 0 });
      return json(200, scope.includes("email") ? person : { ...person, email: undefined, verified: undefined });
    },
  });
  const settings = {
    EXTRA_PROVIDERS: "discord",
    DISCORD_CLIENT_ID: standIn.clientId,
    DISCORD_CLIENT_SECRET: standIn.clientSecret,
    DISCORD_AUTHORIZE_ENDPOINT: `${host.url}/oauth2/authorize`,
    DISCORD_API_ENDPOINT: `${host.url}/api/v10`,
  };
  return Object.assign(standIn, { host, settings, withEmail: (email) => newPerson({ email, verified: true }) });
}
