import { createRemoteJWKSet, customFetch, type JWTPayload, jwtVerify } from "jose";
import { describeMismatch, readAnswer } from "./answer.ts";
import { failAs, ProviderError } from "./errors.ts";
import { type Profile, textOf } from "./profile.ts";
import type { ProviderServices, Remote } from "./remote.ts";

interface Expected {
  issuers: string[] | ((claims: JWTPayload) => string[]);
  audiences: string[];
  /** Unknown for a token that an app got by itself. */
  nonce?: string;
}

export type VerifyIdToken = (token: unknown, expected: Expected) => Promise<JWTPayload & { exp: number }>;

const CLOCK_TOLERANCE_SECONDS = 60;

/** Keep the result: it caches the provider's keys. */
export function createIdTokenVerifier({ clock }: ProviderServices, remote: Remote, jwksUrl: string): VerifyIdToken {
  const keys = createRemoteJWKSet(new URL(jwksUrl), {
    async [customFetch](url) {
      const response = await remote.fetch(url);
      if (response.status === 200) return response;
      throw new ProviderError("OAUTH2_TOKEN_ERROR", `${url} ${(await readAnswer(response)).summary}, and gave no keys`);
    },
    cooldownDuration: 5000,
  });
  return async (token, { issuers, audiences, nonce }) => {
    const { payload } = await jwtVerify<{ exp: number }>(textOf(token), keys, {
      requiredClaims: ["sub", "exp"],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
      currentDate: clock.now(),
    }).catch(failAs("OAUTH2_TOKEN_ERROR"));
    // Not left to jose, whose refusals name neither value.
    const allowed = Array.isArray(issuers) ? issuers : issuers(payload);
    if (!payload.iss || !allowed.includes(textOf(payload.iss))) refuse("issuer", payload.iss, allowed);
    if (![payload.aud].flat().some((each) => audiences.includes(textOf(each))))
      refuse("audience", payload.aud, audiences);
    if (nonce && payload.nonce !== nonce)
      throw new ProviderError("OAUTH2_TOKEN_ERROR", "the ID token is of another flow");
    // With one audience, `azp` may be a sibling app, as with Google on Android. With several, it says whose token it is.
    if (Array.isArray(payload.aud) && payload.aud.length > 1 && !audiences.includes(textOf(payload.azp))) {
      throw new ProviderError("OAUTH2_TOKEN_ERROR", "the ID token was issued to another app");
    }
    return payload;
  };
}

function refuse(claim: string, given: unknown, [expected = ""]: string[]): never {
  throw new ProviderError("OAUTH2_TOKEN_ERROR", describeMismatch(`the ID token's ${claim}`, given, expected));
}

/** For a token that an app got by itself, which no nonce of ours ties to one flow. */
export function singleUseOf(idToken: string, { exp }: { exp: number }): Profile["singleUse"] {
  // Without the signature, which has more than one valid spelling.
  const token = idToken.slice(0, idToken.lastIndexOf("."));
  return { token, expiresAt: new Date((exp + CLOCK_TOLERANCE_SECONDS) * 1000) };
}
