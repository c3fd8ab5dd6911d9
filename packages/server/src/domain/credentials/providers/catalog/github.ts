import { ClientSecretPost } from "oauth4webapi";
import { type Answer, readAnswer } from "../protocol/answer.ts";
import { ProviderError, tolerate } from "../protocol/errors.ts";
import { type Profile, textOf, toProfile } from "../protocol/profile.ts";
import { basicAuth, type Provider } from "../protocol/provider.ts";
import { createRemote, fetchProfile, type ProviderServices } from "../protocol/remote.ts";

const EMAILS_PER_PAGE = 100;
const MAX_EMAIL_PAGES = 5;

export function github(services: ProviderServices): Provider {
  const { settings } = services;
  const { GITHUB_CLIENT_ID: clientId = "", GITHUB_CLIENT_SECRET: clientSecret = "" } = settings;
  const api = settings.GITHUB_API_ENDPOINT.replace(/\/$/, "");
  const remote = createRemote(services);

  async function findVerifiedEmail(accessToken: string): Promise<unknown> {
    const headers = { Authorization: `Bearer ${accessToken}` };
    for (let page = 1; page <= MAX_EMAIL_PAGES; page++) {
      const response = await remote.fetch(`${api}/user/emails?per_page=${EMAILS_PER_PAGE}&page=${page}`, { headers });
      const answer = await readAnswer(response);
      const { json: emails, summary } = answer;
      if (lacksPermission(answer, response.headers)) return undefined;
      if (!Array.isArray(emails)) {
        throw new ProviderError("OAUTH2_ENDPOINT_ERROR", `${api}/user/emails ${summary}, and gave no addresses`);
      }
      const primary = emails.find((entry) => entry?.primary === true);
      if (primary || emails.length < EMAILS_PER_PAGE) return primary?.verified === true ? primary.email : undefined;
    }
  }

  async function readProfile({ accessToken }: { accessToken: string }): Promise<Profile> {
    const { id, login, name, avatar_url, email } = await fetchProfile(remote, `${api}/user`, accessToken);
    const raw = { subject: id, username: login, nickname: name, avatarUrl: avatar_url };
    const verified = await tolerate(services.log, findVerifiedEmail(accessToken));
    if (verified instanceof ProviderError) return { ...toProfile(raw, false), emailFailure: verified };
    return toProfile({ ...raw, email: verified ?? email }, verified !== undefined);
  }

  return {
    name: "GitHub",
    clientId,
    clientAuth: ClientSecretPost(clientSecret),
    scope: "read:user user:email",
    remote,
    isOtherIssuer: (iss) => iss === settings.GITHUB_AUTHORIZE_ENDPOINT.replace(/\/authorize$/, ""),
    metadata: async () => ({
      issuer: "https://github.com/login/oauth",
      authorization_endpoint: settings.GITHUB_AUTHORIZE_ENDPOINT,
      token_endpoint: settings.GITHUB_TOKEN_ENDPOINT,
    }),
    readProfile,
    // `/user` answers for any app's token, so whoever runs another app could sign in as its users.
    async readToken(accessToken) {
      const response = await remote.fetch(`${api}/applications/${encodeURIComponent(clientId)}/token`, {
        method: "POST",
        headers: { Authorization: basicAuth(clientId, clientSecret), "Content-Type": "application/json" },
        body: JSON.stringify({ access_token: accessToken }),
      });
      const { status, json, summary } = await readAnswer(response);
      if (status !== 200 || (json.app as Answer["json"] | undefined)?.client_id !== clientId) {
        throw new ProviderError("OAUTH2_TOKEN_ERROR", `the token is not known as this app's: GitHub ${summary}`);
      }
      return readProfile({ accessToken });
    },
  };
}

/** A token that may not read addresses gets 403 or 404, and the person then has none here. A rate limit is 403 too. */
function lacksPermission({ status, json }: Answer, headers: Headers): boolean {
  const message = textOf(json.message);
  const isLimited =
    headers.has("Retry-After") || headers.get("X-RateLimit-Remaining") === "0" || /rate limit|abuse/i.test(message);
  // A page without GitHub's message is from something in between.
  return (status === 403 || status === 404) && message !== "" && !isLimited;
}
