import { randomBytes } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import { pino } from "pino";
import { type Answer, readAnswer } from "../../../domain/credentials/providers/protocol/answer.ts";
import { redirectUriOf, requestTokens } from "../../../domain/credentials/providers/protocol/code-flow.ts";
import type { Provider } from "../../../domain/credentials/providers/protocol/provider.ts";
import { createProvider } from "../../../domain/credentials/providers/registry.ts";
import { enabledProviders, prefixOf } from "../../../platform/config/enabled-providers.ts";
import type { Finding } from "../../../platform/config/finding.ts";
import { fault, ok, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { isLoopback } from "../../../platform/identifiers/host-name.ts";
import { systemClock } from "../../../platform/runtime/clock.ts";
import { NETWORK_ADVICE, reasonOf } from "./findings.ts";

/** Three answers in a row must fit in the time that the check has. */
const MAX_WAIT_SECONDS = 8;

// RFC 6749 section 5.2, GitHub's own words for the same, and WeChat's numbers.
const WRONG_CLIENT: unknown[] = [
  ...["invalid_client", "unauthorized_client", "incorrect_client_credentials"],
  ...["40001", "40013", "40125"],
];
const WRONG_CODE: unknown[] = ["invalid_grant", "bad_verification_code", "40029"];
/** Entra ID's "the request is malformed", which it says of a made-up code whatever the secret is. */
const UNREAD_BY_ENTRA = "AADSTS9002313";

export async function checkProviders(settings: Settings): Promise<Finding[]> {
  const ids = enabledProviders(settings);
  if (ids.length === 0) return [ok("providers", "None is turned on.")];
  const hurried = { ...settings, OAUTH2_REQUEST_TIMEOUT: Math.min(settings.OAUTH2_REQUEST_TIMEOUT, MAX_WAIT_SECONDS) };
  return Promise.all(ids.map((id) => checkProvider(hurried, id)));
}

async function checkProvider(settings: Settings, id: Schemas["ProviderId"]): Promise<Finding> {
  const check = `provider ${id}`;
  const prefix = prefixOf(id);
  try {
    // Its own, so that what this check meets does not make a running server fail over.
    const provider = createProvider({ settings, clock: systemClock, log: pino({ enabled: false }) }, id);
    const publicUrl = settings.PUBLIC_URL ?? `http://${settings.HOST}:${settings.PORT}`;
    const redirectUri = redirectUriOf(provider, settings, publicUrl);
    const { status, error, summary, json } = await tryClient(provider, redirectUri);
    if (WRONG_CLIENT.includes(error) || (status === 401 && !WRONG_CODE.includes(error))) {
      return fault(
        check,
        `${provider.name} refuses the client's id or secret: it ${summary}.`,
        howToMendClient(prefix),
      );
    }
    const register = `The redirect URI to register there is ${redirectUri}`;
    if (error === "redirect_uri_mismatch") return fault(check, `${provider.name} refuses the redirect URI.`, register);
    if (!WRONG_CODE.includes(error) && !(provider.probeClient && json.access_token)) {
      const message = `The token endpoint ${summary}, which does not show whether it accepts the client.`;
      const remedy = `Check ${prefix}_CLIENT_ID and the endpoint, then try a sign-in.`;
      const isMissing = status === 404 || status === 405 || (status >= 300 && status < 400);
      return (isMissing ? fault : warning)(check, message, remedy);
    }
    const keysUrl = (await provider.metadata()).jwks_uri;
    if (keysUrl && !Array.isArray((await readAnswer(await provider.remote.fetch(keysUrl))).json.keys)) {
      return fault(check, `${keysUrl} lists no keys, so no ID token can be verified.`, whereToLook(prefix));
    }
    if (provider.remote.primaryIsDown()) {
      return warning(check, "Only its reserve endpoint answers.", `${whereToLook(prefix)} ${NETWORK_ADVICE}`);
    }
    if (id === "apple" && !isPublicHttps(redirectUri)) {
      const message = `Apple takes only a redirect URI with https and a domain, and yours is ${redirectUri}`;
      return warning(check, message, "Set PUBLIC_URL to such an address. On your own machine, use a tunnel.");
    }
    const verdict = summary.includes(UNREAD_BY_ENTRA)
      ? "but only a real sign-in shows whether the secret is right"
      : "and does not refuse the client";
    return ok(check, `${provider.name} answers, ${verdict}. ${register}`);
  } catch (error) {
    const { cause } = error as Error;
    const reason = `${reasonOf(error)}${cause instanceof Error ? ` (${reasonOf(cause)})` : ""}`;
    return fault(check, `It cannot be used: ${reason}.`, `${whereToLook(prefix)} ${NETWORK_ADVICE}`);
  }
}

/** A provider checks the client before the code, so the way in which it refuses a made-up code tells of the client. */
async function tryClient(provider: Provider, redirectUri: string): Promise<Answer> {
  if (provider.probeClient) return readAnswer(await provider.probeClient());
  const madeUp = randomBytes(32).toString("base64url");
  return requestTokens(provider, { redirectUri, code: madeUp, verifier: madeUp });
}

function isPublicHttps(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === "https:" && !isLoopback(hostname);
}

function howToMendClient(prefix: string): string {
  if (prefix === "APPLE") {
    return "Check that APPLE_CLIENT_ID is a Services ID of APPLE_TEAM_ID, and APPLE_KEY_ID the id of APPLE_PRIVATE_KEY.";
  }
  const method = ` If they are right, set ${prefix}_CLIENT_AUTH_METHOD to the one that the client is registered for.`;
  return `Copy ${prefix}_CLIENT_ID and ${prefix}_CLIENT_SECRET from the provider again.${prefix.startsWith("OIDC") ? method : ""}`;
}

function whereToLook(prefix: string): string {
  if (/^(OIDC|GITLAB|APPLE)/.test(prefix)) return `Check that ${prefix}_ISSUER is exactly the provider's issuer.`;
  return prefix === "MICROSOFT"
    ? "Check MICROSOFT_TENANT and MICROSOFT_LOGIN_ENDPOINT."
    : `Check the settings ${prefix}_*_ENDPOINT.`;
}
