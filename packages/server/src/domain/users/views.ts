import type { Schemas } from "@tessera-auth/contract";
import type { StoredUser, UserRow } from "./queries.ts";

export function toPublicProfile(user: StoredUser): Schemas["PublicProfile"] {
  const { id, username, nickname, avatarUrl, bio } = user;
  return { id, username, nickname, avatarUrl, bio, createdAt: user.createdAt.toISOString() };
}

export function toUser(user: UserRow): Schemas["User"] {
  return {
    ...toPublicProfile(user),
    email: user.email,
    emailVerified: user.emailVerified,
    pendingEmail: user.pendingEmail,
    phone: user.phone,
    phoneVerified: user.phoneVerified,
    pendingPhone: user.pendingPhone,
    firstName: user.firstName,
    lastName: user.lastName,
    metadata: user.metadata,
    roles: user.roles,
    permissions: user.permissions,
    isActive: user.isActive,
    lastLoginAt: user.lastLoginAt?.toISOString() ?? null,
  };
}

export function toSecurity({ passwordHash, totpSecret, recoveryHashes }: UserRow): Schemas["AccountSecurity"] {
  return {
    hasPassword: passwordHash !== null,
    totpEnabled: totpSecret !== null,
    recoveryCodesLeft: recoveryHashes?.length ?? 0,
  };
}

/** What an authenticator shows, so that its owner can tell their accounts apart. */
export function accountNameOf({ email, username, phone, id }: UserRow): string {
  return email ?? username ?? phone ?? id;
}

/** As `params.methods` names them. */
export function secondFactorsOf({ totpSecret, recoveryHashes }: UserRow): string[] {
  if (!totpSecret) return [];
  return recoveryHashes?.length ? ["totp", "recoveryCode"] : ["totp"];
}
