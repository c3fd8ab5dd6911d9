import { exportJWK, generateKeyPair } from "jose";
import Provider from "oidc-provider";
import { listen, newId } from "./stand-in.ts";

function newPerson(fields = {}) {
  const id = newId();
  return { sub: `person-${id}`, preferred_username: `sso${id}`, name: "Grace H", ...fields };
}

/** An OpenID Connect server that we did not write. It is steered like a stand-in, through `person` and `faults`. */
export async function startOidc({ authMethod = "client_secret_basic", name = "" } = {}) {
  const [client_id, client_secret] = ["oidc-client", "a secret: with+odd/signs%"];
  const id = name ? `oidc-${name}` : "oidc";
  const oidc = { id, newPerson, person: newPerson(), redirectUris: [], secrets: [client_secret], faults: {} };
  const people = new Map();
  const key = await exportJWK((await generateKeyPair("RS256", { extractable: true })).privateKey);
  let provider: Provider;

  const createProvider = () =>
    new Provider(url, {
      clients: [{ client_id, client_secret, redirect_uris: oidc.redirectUris, token_endpoint_auth_method: authMethod }],
      clientAuthMethods: [authMethod],
      claims: {
        openid: ["sub"],
        profile: ["name", "preferred_username", "picture"],
        email: ["email", "email_verified"],
      },
      cookies: { keys: ["a-cookie-key-for-tests"] },
      features: { devInteractions: { enabled: false } },
      findAccount: (_context, accountId) => ({ accountId, claims: () => people.get(accountId) }),
      jwks: { keys: [key] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    });

  async function consent(request, response) {
    if (!oidc.person) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = oidc.person.sub;
    people.set(accountId, oidc.person);
    const grant = new provider.Grant({ accountId, clientId: client_id });
    grant.addOIDCScope((await provider.interactionDetails(request, response)).params.scope);
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  const { url } = await listen((request, response) => {
    // Late, since the server needs Tessera's address and Tessera needs the server's.
    provider ??= createProvider();
    if (oidc.faults[request.url]) return oidc.faults[request.url](response);
    return (request.url.startsWith("/interaction/") ? consent : provider.callback())(request, response);
  });
  const prefix = id.toUpperCase().replaceAll("-", "_");
  const settings = {
    ...(name && { OIDC_PROVIDERS: name }),
    [`${prefix}_ISSUER`]: url,
    [`${prefix}_CLIENT_ID`]: client_id,
    [`${prefix}_CLIENT_SECRET`]: client_secret,
  };
  const withEmail = (email) => newPerson({ email, email_verified: true });
  return Object.assign(oidc, { url, settings, withEmail });
}
