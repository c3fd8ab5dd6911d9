import type { Schemas } from "@tessera-auth/contract";
import type { JSONWebKeySet } from "jose";
import { type CustomClaims, customClaimsOf } from "./claims.ts";
import type { Claims } from "./credential.ts";
import type { AuthMode } from "./options.ts";
import type { Failure } from "./refusal.ts";
import { type GuardRequest, readHeader } from "./request.ts";
import { noSignIn, type SignIn, signInOf } from "./strength.ts";

export interface Identity {
  /** Null for an API key. */
  sessionId: string | null;
  userId: string | null;
  key?: Pick<Schemas["AuthContext"], "apiKeyId" | "serviceAccountId">;
  permissions: string[];
  signIn: SignIn;
  claims: CustomClaims;
  /** The service holds the permissions back until the session has `mfa`. */
  mfaRequired?: boolean;
}

/** What an app's access token is good for. */
export interface AppToken {
  clientId: string;
  userId: string | null;
  audience: string[];
  scopes: string[];
  groups: string[];
  expiresAt: number;
}

/** What the guard asks of Tessera, over the network or within one process. */
export interface Service {
  readMode(): Promise<AuthMode | undefined>;
  readKeys(): Promise<JSONWebKeySet | undefined>;
  checkSession(token: string, claims: Claims, requestId: string): Promise<Identity | Failure>;
  checkApiKey(key: string, requestId: string): Promise<Identity | Failure>;
  readAppKeys(): Promise<JSONWebKeySet | undefined>;
  checkAppToken(token: string, requestId: string): Promise<AppToken | Failure>;
  createGuest(request: GuardRequest, requestId: string): Promise<Schemas["AuthResult"] | Failure>;
}

export function identityOf(session: Schemas["AuthSession"], claims: Claims): Identity {
  const { sessionId, userId, scopes, amr, authenticatedAt, mfaRequired } = session;
  // An older Tessera sends neither field. It has just accepted the token, so the token's claims can stand in.
  const signIn = userId && amr ? { amr, authenticatedAt: new Date(authenticatedAt) } : signInOf(claims);
  return { sessionId, userId, permissions: scopes, signIn, claims: customClaimsOf(claims), mfaRequired };
}

/** A key has signed in at no time and in no way, so it meets no demand for a second factor or a recent sign-in. */
export function keyIdentityOf({ id, userId, serviceAccountId, permissions }: Schemas["ApiKeyAccess"]): Identity {
  const key = serviceAccountId ? { apiKeyId: id, serviceAccountId } : { apiKeyId: id };
  return { sessionId: null, userId, key, permissions, signIn: noSignIn(), claims: {} };
}

/** For a call that is made on a visitor's behalf. */
export function visitorHeaders(request: GuardRequest, requestId: string): Record<string, string> {
  return {
    "X-Request-Id": requestId,
    "X-Forwarded-For": printable(request.address),
    "User-Agent": printable(readHeader(request, "user-agent")),
  };
}

function printable(text = ""): string {
  return text.slice(0, 512).replace(/[^ -~]/g, "");
}
