import type { Secrets } from "../../platform/crypto/secrets.ts";
import type { Message, Recipient } from "../../platform/messaging/message.ts";
import type { CodeState } from "./queries.ts";

/** What a code proves. All codes of one challenge share their tries. */
export interface Challenge {
  purpose: Extract<Message, { kind: "code" }>["purpose"];
  to: Recipient;
  /** The user or the invite that the code is good for, where the address alone does not say. */
  subjectId?: string;
}

export const CODE_TTL_SECONDS = 10 * 60;

export function phoneChallengeFor(user: { id: string }, phone: string): Challenge {
  return { purpose: "verify-phone", to: { channel: "sms", address: phone }, subjectId: user.id };
}

export function keyOf(secrets: Secrets, { purpose, to, subjectId }: Challenge): string {
  return secrets.mac("code", JSON.stringify([purpose, to.address, subjectId])).toString("base64url");
}

/** Keyed, since anyone can try a million plain hashes. */
export function hashOf(secrets: Secrets, { purpose, to, subjectId }: Challenge, code: string): string {
  return secrets.mac("code", JSON.stringify([purpose, to.address, subjectId, code])).toString("base64url");
}

/** Without what has run out. The tries start anew only when a lock has passed, or when no code is left to guess. */
export function asOf(now: Date, state: CodeState): CodeState {
  const hashes = state.hashes.filter(([, expiresAtMs]) => expiresAtMs > now.getTime());
  const isOver = state.lockedUntil ? state.lockedUntil <= now : hashes.length === 0;
  return isOver ? { hashes, failedTries: 0, lockedUntil: null } : { ...state, hashes };
}
