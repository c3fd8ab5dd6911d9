import { ClientSecretPost } from "oauth4webapi";
import { isOneOrganization, PERSONAL_TENANT } from "../../../../platform/config/groups/providers.ts";
import { judgeEmail } from "../protocol/claims.ts";
import { createDiscovery } from "../protocol/discovery.ts";
import { ProviderError } from "../protocol/errors.ts";
import { textOf, toProfile } from "../protocol/profile.ts";
import type { Provider } from "../protocol/provider.ts";
import { createRemote, type ProviderServices } from "../protocol/remote.ts";

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function microsoft(services: ProviderServices): Provider {
  const { settings } = services;
  const { MICROSOFT_CLIENT_ID: clientId = "", MICROSOFT_CLIENT_SECRET: clientSecret = "" } = settings;
  const { MICROSOFT_TENANT: tenant, MICROSOFT_TRUSTED_DOMAINS: trustedDomains } = settings;
  const root = settings.MICROSOFT_LOGIN_ENDPOINT.replace(/\/$/, "");
  const remote = createRemote(services);
  // The metadata names the tenant by its id, however it was asked for, and has a literal {tenantid} if there are many.
  const isOwn = (issuer: string): boolean => issuer.startsWith(`${root}/`);
  const discover = createDiscovery(services, remote, `${root}/${tenant}/v2.0`, isOwn);

  /** Entra ID refuses a made-up code before it looks at the secret, and gives an app its own token in one tenant only. */
  async function probeClient(): Promise<Response> {
    const client = { client_id: clientId, client_secret: clientSecret };
    const body = new URLSearchParams({ ...client, grant_type: "client_credentials", scope: `${clientId}/.default` });
    return remote.fetch(textOf((await discover()).server.token_endpoint), { method: "POST", body });
  }

  return {
    name: "Microsoft",
    clientId,
    clientAuth: ClientSecretPost(clientSecret),
    scope: "openid profile email",
    remote,
    isOtherIssuer: isOwn,
    metadata: async () => (await discover()).server,
    probeClient: isOneOrganization(tenant) ? probeClient : undefined,
    async readProfile({ idToken, nonce }) {
      const { server, verify } = await discover();
      // All tenants share the keys, so only the issuer tells one's token from another's.
      const claims = await verify(idToken, {
        issuers: ({ tid }) => [server.issuer.replace("{tenantid}", () => textOf(tid))],
        audiences: [clientId],
        nonce,
      });
      const [tid, oid] = [textOf(claims.tid), textOf(claims.oid)];
      if (!GUID.test(tid) || !GUID.test(oid))
        throw new ProviderError("OAUTH2_TOKEN_ERROR", "the ID token lacks tid or oid");
      if (tenant === "organizations" && tid === PERSONAL_TENANT) {
        throw new ProviderError("OAUTH2_USERINFO_ERROR", "the account is a personal one");
      }
      // A tenant's admin can type any address into `email`, `upn` and `preferred_username`.
      const { sub, preferred_username, name, email, xms_edov } = claims;
      const raw = { subject: `${tid}:${oid}`, username: preferred_username, nickname: name, email };
      const trusted = isMember(tid, claims.idp) ? trustedDomains : [];
      const profile = toProfile(raw, judgeEmail(email, [{ email, xms_edov }], trusted) === true);
      return { ...profile, importedAs: [oid, textOf(sub)] };
    },
  };
}

/** A guest's `idp` names their own directory, which the operator does not manage and has not trusted. */
function isMember(tid: string, idp: unknown): boolean {
  return tid !== PERSONAL_TENANT && (idp === undefined || textOf(idp).includes(tid));
}
