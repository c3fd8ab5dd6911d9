import { randomUUID } from "node:crypto";
import { listKeys, signIdToken } from "./id-tokens.ts";
import { createStandIn, json, newId, startHost } from "./stand-in.ts";

export const OWN_TENANT = "3f2a9c1e-7b54-4d08-a6e3-91c05d7e28b4";
export const OWN_DOMAIN = "acme.onmicrosoft.com";
export const PERSONAL_TENANT = "9188040d-6c67-4c5b-b112-36a304b66dad";

/** The claims of their ID tokens, which never have `email_verified`. */
function newPerson(fields = {}) {
  const id = newId();
  const ids = { tid: OWN_TENANT, oid: randomUUID(), sub: `pairwise-${id}` };
  return { ...ids, name: "Mary J", preferred_username: `mary${id}@${OWN_DOMAIN}`, ...fields };
}

const refusal = (status, error, number) =>
  json(status, { error, error_description: `AADSTS${number}: See the trace.`, error_codes: [number] });

/** Entra ID. It lets anybody in at any of its tenants' addresses, so that only Tessera's checks keep them apart. */
export async function startMicrosoft() {
  const standIn = createStandIn("microsoft", newPerson);
  const issuers = {
    common: "{tenantid}",
    organizations: "{tenantid}",
    consumers: PERSONAL_TENANT,
    [OWN_TENANT]: OWN_TENANT,
    [OWN_DOMAIN]: OWN_TENANT,
  };

  async function exchange(call) {
    const isClient = standIn.hasBodyAuth(call) || standIn.hasBasicAuth(call);
    const isForApp = call.form.grant_type === "client_credentials";
    if (!isForApp && !call.form.code?.startsWith("1.A")) return refusal(400, "invalid_grant", 9002313);
    if (!isClient) return refusal(401, "invalid_client", 7000215);
    if (isForApp) return json(200, { token_type: "Bearer", access_token: standIn.newSecret("app_") });
    const grant = standIn.redeem(call);
    if (!grant) return refusal(400, "invalid_grant", 54005);
    const { person, nonce } = grant;
    const id_token = await signIdToken(standIn, {
      iss: `${host.url}/${person.tid}/v2.0`,
      ver: "2.0",
      nonce,
      ...person,
    });
    const access_token = standIn.issueAccessToken(person, grant);
    return json(200, { token_type: "Bearer", expires_in: 4210, ext_expires_in: 4210, access_token, id_token });
  }

  const routesOf = ([tenant, named]) =>
    Object.entries({
      [`GET /${tenant}/v2.0/.well-known/openid-configuration`]: () =>
        json(200, {
          issuer: `${host.url}/${named}/v2.0`,
          authorization_endpoint: `${host.url}/${tenant}/oauth2/v2.0/authorize`,
          token_endpoint: `${host.url}/${tenant}/oauth2/v2.0/token`,
          token_endpoint_auth_methods_supported: ["client_secret_post", "private_key_jwt", "client_secret_basic"],
          jwks_uri: `${host.url}/${tenant}/discovery/v2.0/keys`,
          userinfo_endpoint: `${host.url}/oidc/userinfo`,
        }),
      [`GET /${tenant}/oauth2/v2.0/authorize`]: (call) =>
        standIn.authorize(call, { codePrefix: "1.A", extraQuery: `&session_state=${randomUUID()}` }),
      [`POST /${tenant}/oauth2/v2.0/token`]: exchange,
      [`GET /${tenant}/discovery/v2.0/keys`]: listKeys,
    });

  const host = await startHost({
    ...Object.fromEntries(Object.entries(issuers).flatMap(routesOf)),
    "GET /oidc/userinfo"(call) {
      const { sub, name, email } = standIn.bearerOf(call)?.person ?? {};
      if (!sub) return json(401, { error: { code: "InvalidAuthenticationToken" } });
      return json(200, { sub, name, email, picture: "https://graph.microsoft.com/v1.0/me/photo/$value" });
    },
  });
  const settings = {
    EXTRA_PROVIDERS: "microsoft",
    MICROSOFT_CLIENT_ID: standIn.clientId,
    MICROSOFT_CLIENT_SECRET: standIn.clientSecret,
    MICROSOFT_LOGIN_ENDPOINT: host.url,
  };
  /** The same tenant as any other OpenID Connect provider, which is how the first release reached it. */
  const asIssuer = (prefix) => ({
    [`${prefix}_ISSUER`]: `${host.url}/${OWN_TENANT}/v2.0`,
    [`${prefix}_CLIENT_ID`]: standIn.clientId,
    [`${prefix}_CLIENT_SECRET`]: standIn.clientSecret,
  });
  const withEmail = (email) => newPerson({ email, xms_edov: true });
  return Object.assign(standIn, { host, settings, asIssuer, withEmail });
}
