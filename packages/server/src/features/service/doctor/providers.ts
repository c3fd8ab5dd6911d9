import { randomBytes } from "node:crypto";
import { pino } from "pino";
import { redirectUriOf, requestTokens } from "../../../domain/credentials/providers/protocol/code-flow.ts";
import type { Provider } from "../../../domain/credentials/providers/protocol/provider.ts";
import { readJson } from "../../../domain/credentials/providers/protocol/remote.ts";
import { providerFactories } from "../../../domain/credentials/providers/registry.ts";
import { enabledProviders } from "../../../platform/config/enabled-providers.ts";
import type { Finding } from "../../../platform/config/finding.ts";
import { fault, ok, warning } from "../../../platform/config/finding.ts";
import { providerSwitches } from "../../../platform/config/groups/providers.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { systemClock } from "../../../platform/runtime/clock.ts";
import { NETWORK_ADVICE, reasonOf } from "./findings.ts";

/** Three answers in a row must fit in the time that the check has. */
const MAX_WAIT_SECONDS = 8;

// RFC 6749 section 5.2, and GitHub's own words for the same.
const WRONG_CLIENT: unknown[] = ["invalid_client", "unauthorized_client", "incorrect_client_credentials"];
const WRONG_CODE: unknown[] = ["invalid_grant", "bad_verification_code"];

export async function checkProviders(settings: Settings): Promise<Finding[]> {
  const ids = enabledProviders(settings);
  if (ids.length === 0) return [ok("providers", "None is turned on.")];
  const hurried = { ...settings, OAUTH2_REQUEST_TIMEOUT: Math.min(settings.OAUTH2_REQUEST_TIMEOUT, MAX_WAIT_SECONDS) };
  return Promise.all(ids.map((id) => checkProvider(hurried, id)));
}

async function checkProvider(settings: Settings, id: keyof typeof providerSwitches): Promise<Finding> {
  const check = `provider ${id}`;
  const prefix = providerSwitches[id].replace("_CLIENT_ID", "");
  const redirectUri = redirectUriOf(settings, settings.PUBLIC_URL ?? `http://${settings.HOST}:${settings.PORT}`);
  try {
    // Its own, so that what this check meets does not make a running server fail over.
    const provider = providerFactories[id]({ settings, clock: systemClock, log: pino({ enabled: false }) });
    const { status, error } = await offerMadeUpCode(provider, redirectUri);
    if (WRONG_CLIENT.includes(error) || (status === 401 && !WRONG_CODE.includes(error))) {
      const remedy = `Copy ${prefix}_CLIENT_ID and ${prefix}_CLIENT_SECRET from the provider again.`;
      return fault(check, `${provider.name} refuses the client's id or secret.`, remedy);
    }
    const register = `The redirect URI to register there is ${redirectUri}`;
    if (error === "redirect_uri_mismatch") return fault(check, `${provider.name} refuses the redirect URI.`, register);
    if (!WRONG_CODE.includes(error)) {
      const message = `The token endpoint answered ${status}, which does not show whether it accepts the client.`;
      const remedy = `Check ${prefix}_CLIENT_ID and the endpoint, then try a sign-in.`;
      const isMissing = status === 404 || status === 405 || (status >= 300 && status < 400);
      return (isMissing ? fault : warning)(check, message, remedy);
    }
    const keysUrl = id === "google" ? settings.GOOGLE_JWKS_ENDPOINT : (await provider.metadata()).jwks_uri;
    if (keysUrl && !Array.isArray((await readJson(await provider.remote.fetch(keysUrl)))?.keys)) {
      return fault(check, `${keysUrl} lists no keys, so no ID token can be verified.`, whereToLook(prefix));
    }
    if (provider.remote.primaryIsDown()) {
      return warning(check, "Only its reserve endpoint answers.", `${whereToLook(prefix)} ${NETWORK_ADVICE}`);
    }
    return ok(check, `${provider.name} answers, and does not refuse the client. ${register}`);
  } catch (error) {
    const { cause } = error as Error;
    const reason = `${reasonOf(error)}${cause instanceof Error ? ` (${reasonOf(cause)})` : ""}`;
    return fault(check, `It cannot be used: ${reason}.`, `${whereToLook(prefix)} ${NETWORK_ADVICE}`);
  }
}

/** A provider checks the client before the code, so the way in which it refuses a code tells of the client. */
async function offerMadeUpCode(provider: Provider, redirectUri: string): Promise<{ status: number; error?: unknown }> {
  const madeUp = randomBytes(32).toString("base64url");
  const response = await requestTokens(provider, { redirectUri, code: madeUp, verifier: madeUp });
  const body = (await response.json().catch(() => null)) as { error?: unknown } | null;
  return { status: response.status, error: body?.error };
}

function whereToLook(prefix: string): string {
  return prefix === "OIDC"
    ? "Check that OIDC_ISSUER is exactly the provider's issuer."
    : `Check the settings ${prefix}_*_ENDPOINT.`;
}
