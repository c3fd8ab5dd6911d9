import type { AppCaller, Schemas } from "@tessera-auth/contract";
import { standingOf } from "../../../domain/sessions/strength.ts";
import type { UserRow } from "../../../domain/users/queries.ts";
import type { Settings } from "../../../platform/config/table.ts";
import type { Services } from "../../../platform/runtime/context.ts";

/** RFC 9068. */
export interface AccessClaims {
  iss: string;
  sub: string;
  aud: string | string[];
  client_id: string;
  scope?: string;
  groups?: string[];
  jti: string;
  iat: number;
  exp: number;
  auth_time?: number;
  /** What it ends with: a user's grant or, if the app acts for itself, the secret that it showed. */
  tessera_grant: string;
}

export interface IdClaims extends Pick<AccessClaims, "iss" | "sub" | "iat" | "exp" | "auth_time"> {
  aud: string;
  sid: string;
  amr: string[];
  nonce?: string;
}

/** What the scopes let an app know. The ID token and userinfo both have all of it, since clients read one or the other. */
export function userClaims(settings: Settings, user: UserRow, scopes: string[], amr: string[]): Schemas["UserInfo"] {
  const { firstName, lastName, nickname, username, email, phone } = user;
  const has = (scope: string): boolean => scopes.includes(scope);
  const claims = {
    ...(has("profile") && {
      name: fullName(firstName ?? "", lastName ?? "") || nickname || username,
      given_name: firstName,
      family_name: lastName,
      nickname,
      preferred_username: username,
      picture: user.avatarUrl,
    }),
    ...(has("email") && email && { email, email_verified: user.emailVerified }),
    ...(has("phone") && phone && { phone_number: phone, phone_number_verified: user.phoneVerified }),
    ...(has("groups") && { groups: standingOf(settings, user, amr).roles }),
  };
  return { sub: user.id, ...Object.fromEntries(Object.entries(claims).filter(([, value]) => (value ?? "") !== "")) };
}

/** A Chinese, Japanese or Korean name begins with the family's, and has no space. */
function fullName(first: string, last: string): string {
  const isEastAsian = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]+$/u.test(first + last);
  return isEastAsian ? last + first : `${first} ${last}`.trim();
}

/** Each app knows a session by another id, and none by the one that Tessera's own API uses. */
export function sessionIdFor({ secrets }: Services, app: Pick<AppCaller, "id">, sessionId: string): string {
  return secrets.mac("app-session", `${app.id} ${sessionId}`).toString("base64url", 0, 18);
}

export function toSeconds(time: Date): number {
  return Math.floor(time.getTime() / 1000);
}
