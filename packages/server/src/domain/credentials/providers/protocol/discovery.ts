import * as oauth from "oauth4webapi";
import { isSafeEndpoint } from "../../../../platform/identifiers/url.ts";
import { describeMismatch, readAnswer } from "./answer.ts";
import { through } from "./code-flow.ts";
import { failAs, ProviderError } from "./errors.ts";
import { createIdTokenVerifier, type VerifyIdToken } from "./id-token.ts";
import { textOf } from "./profile.ts";
import type { ProviderServices, Remote } from "./remote.ts";

interface Discovered {
  server: oauth.AuthorizationServer;
  verify: VerifyIdToken;
  atMs: number;
}

const DISCOVERY_TTL_MS = 3_600_000;

/** It asks on first use and not at start, so that a provider that is down stops only its own sign-ins. */
export function createDiscovery(
  services: ProviderServices,
  remote: Remote,
  issuer: string,
  isExpected: (named: string) => boolean = (named) => URL.parse(named)?.href === new URL(issuer).href,
): () => Promise<Discovered> {
  const { clock } = services;
  let known: Discovered | undefined;

  return async () => {
    if (known && clock.now().getTime() - known.atMs < DISCOVERY_TTL_MS) return known;
    const { status, json, summary } = await oauth
      .discoveryRequest(new URL(issuer), through(remote))
      .then(readAnswer, failAs("OAUTH2_ENDPOINT_ERROR"));
    if (status !== 200 || !json.issuer) refuse(`the discovery of ${issuer} ${summary}, and gave no metadata`);
    if (!isExpected(textOf(json.issuer))) refuse(describeMismatch("the issuer in its metadata", json.issuer, issuer));
    const { authorization_endpoint, token_endpoint, jwks_uri, userinfo_endpoint } = json;
    const endpoints = [authorization_endpoint, token_endpoint, jwks_uri, userinfo_endpoint ?? token_endpoint];
    if (!endpoints.map(textOf).every(isSafeEndpoint))
      refuse("an endpoint in its metadata is missing, or is plain http");
    known = {
      server: json as oauth.AuthorizationServer,
      verify: createIdTokenVerifier(services, remote, textOf(jwks_uri)),
      atMs: clock.now().getTime(),
    };
    return known;
  };
}

function refuse(reason: string): never {
  throw new ProviderError("OAUTH2_ENDPOINT_ERROR", reason);
}
