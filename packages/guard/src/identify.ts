import { API_KEY_PREFIX, apiKeyIdOf } from "@tessera-auth/contract";
import { type Claims, type Credential, peekClaims, readCredential } from "./credential.ts";
import { passesCsrf } from "./csrf.ts";
import type { GuardOptions } from "./options.ts";
import { type Failure, INVALID, INVALID_KEY, UNAVAILABLE } from "./refusal.ts";
import { type GuardRequest, isWrite } from "./request.ts";
import type { Identity, Service } from "./service.ts";
import { createVerifier } from "./verifier.ts";

/** `isDegraded`: the service should have vouched for it, and only its signature does. */
export type Finding = (Identity & { isDegraded?: boolean }) | Failure;

export type Identify = (request: GuardRequest, requestId: string, needsPermissions: boolean) => Promise<Finding>;

interface Candidate {
  token: string;
  claims: Claims;
}

/** When every cookie fails, the caller is told the failure that leaves them most hope. */
const MOST_HOPEFUL_FIRST: Failure["code"][] = [
  "AUTH_SERVICE_UNAVAILABLE",
  "AUTH_TOKEN_EXPIRED",
  "AUTH_CSRF_INVALID",
  "AUTH_SESSION_EXPIRED",
];

/** Who is calling. What follows from that is the mode's to say. */
export function createIdentify(options: GuardOptions, service: Service): Identify {
  const verifier = createVerifier(options, service);

  /** A signature cannot tell an ended session from a live one, so between two good ones even `offline` has to ask. */
  async function hasRivals(candidates: Candidate[]): Promise<boolean> {
    const verified = await Promise.all(candidates.map(({ token }) => verifier.verify(token)));
    return verified.filter((each) => !("code" in each)).length > 1;
  }

  return async (request, requestId, needsPermissions) => {
    const credential = readCredential(options, request);
    if (!credential) return { code: "AUTH_UNAUTHORIZED" };
    const [bearer] = credential.isCookie ? [] : credential.tokens;
    if (options.apiKeys && bearer?.startsWith(API_KEY_PREFIX)) {
      return apiKeyIdOf(bearer) ? service.checkApiKey(bearer, requestId) : INVALID_KEY;
    }
    const candidates = candidatesOf(credential);
    const isForgeable = credential.isCookie && isWrite(request);
    const trustsSignature = options.verify === "offline" && !needsPermissions;
    let mayAsk = !trustsSignature || (candidates.length > 1 && (await hasRivals(candidates)));

    async function check({ token, claims }: Candidate): Promise<Finding> {
      // Unverified claims suffice, since a token with made-up ones fails below.
      if (isForgeable && !(await passesCsrf(options, request, claims))) return { code: "AUTH_CSRF_INVALID" };
      if (mayAsk) {
        const answer = await service.checkSession(token, claims, requestId);
        if (!("code" in answer)) verifier.prepareFor(token).catch(() => {});
        if (answer !== UNAVAILABLE) return answer;
        // A request waits for one timeout at most, however many cookies it has.
        mayAsk = false;
      }
      const verified = await verifier.verify(token);
      if (trustsSignature) return verified;
      if ("code" in verified) return verified.code === "AUTH_TOKEN_EXPIRED" ? verified : UNAVAILABLE;
      return needsPermissions ? UNAVAILABLE : { ...verified, isDegraded: true };
    }

    const failures: Failure[] = [];
    for (const candidate of candidates) {
      const found = await check(candidate);
      if (!("code" in found)) return found;
      failures.push(found);
    }
    return MOST_HOPEFUL_FIRST.flatMap((code) => failures.filter((failure) => failure.code === code))[0] ?? INVALID;
  };
}

/** The newest first. Unverified claims suffice for that, since a token with made-up ones fails later. */
function candidatesOf({ tokens }: Credential): Candidate[] {
  const candidates = tokens.flatMap((token) => {
    const claims = peekClaims(token);
    return claims ? { token, claims } : [];
  });
  return candidates.reverse().sort((a, b) => issuedAt(b) - issuedAt(a));
}

function issuedAt({ claims }: Candidate): number {
  return typeof claims.iat === "number" ? claims.iat : 0;
}
