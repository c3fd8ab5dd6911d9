import { FIRST_72_BYTES, IMPORTED } from "../../../platform/crypto/hasher.ts";
import type { Secrets } from "../../../platform/crypto/secrets.ts";
import { normalizeEmail } from "../../../platform/identifiers/email.ts";
import type { UserLine } from "../../export/format.ts";
import type { Account, Remarks } from "../account.ts";
import { faultOfHash } from "../values/password.ts";
import { restoreApiKeys } from "./api-keys.ts";

/** Everything but the line and the roles. The id stays, since recovery codes and passkeys are bound to it. */
export function restoreUser(secrets: Secrets, given: UserLine): Omit<Account, "line" | "roles"> {
  const { type: _, roles: __, identities, passkeys, emailUndos, apiKeys, ...user } = given;
  const id = user.id.toLowerCase();
  const remarks: Remarks = {
    notes: [],
    tallies: [],
    lostPassword: user.passwordHash === null ? undefined : faultOfStoredHash(user.passwordHash),
  };
  return {
    origin: `id ${id}`,
    isDatedUuid: true,
    user: {
      ...user,
      id,
      email: user.email && normalizeEmail(user.email),
      emailVerified: user.emailVerified && user.email !== null,
      phoneVerified: user.phoneVerified && user.phone !== null,
      phoneVerifiedAt: toDate(user.phoneVerifiedAt),
      passwordHash: remarks.lostPassword ? null : user.passwordHash,
      createdAt: new Date(user.createdAt),
      lastLoginAt: toDate(user.lastLoginAt),
      totpSecret: user.totpSecret === null ? null : secrets.seal("totp", user.totpSecret),
    },
    identities: identities.map(({ aliases: _, ...identity }) => ({
      ...identity,
      userId: id,
      createdAt: new Date(identity.createdAt),
    })),
    aliases: identities.flatMap(({ id, provider, aliases = [] }) =>
      aliases.map((alias) => ({ provider, alias, identityId: id })),
    ),
    emailUndos: emailUndos.map(({ email, tokenHash, createdAt }) => ({
      userId: id,
      email,
      tokenHash: Buffer.from(tokenHash, "hex"),
      createdAt: new Date(createdAt),
    })),
    passkeys: passkeys.map((passkey) => ({
      ...passkey,
      userId: id,
      credentialId: Buffer.from(passkey.credentialId, "hex"),
      publicKey: Buffer.from(passkey.publicKey, "hex"),
      signCount: String(passkey.signCount),
      createdAt: new Date(passkey.createdAt),
      lastUsedAt: toDate(passkey.lastUsedAt),
    })),
    apiKeys: restoreApiKeys(apiKeys, { userId: id }),
    remarks,
  };
}

function faultOfStoredHash(hash: string): string | undefined {
  if (hash.startsWith(IMPORTED)) return faultOfHash(hash.slice(IMPORTED.length));
  const ours = hash.startsWith(FIRST_72_BYTES) ? hash.slice(FIRST_72_BYTES.length) : hash;
  return ours.startsWith("$argon2id$") ? faultOfHash(ours) : "it is not a hash that Tessera wrote";
}

function toDate(time: string | null): Date | null {
  return time === null ? null : new Date(time);
}
