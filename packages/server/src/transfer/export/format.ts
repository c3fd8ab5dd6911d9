/**
 * An export is JSON Lines: a header, the roles, the service accounts, the users, and an end that counts them. Every later release must read
 * every earlier version, so what a field means changes only together with `VERSION`.
 *
 * Whatever one account owns is a list on its line, and whatever accounts share is a type of line, which stands before the
 * lines that name it and has a count at the end. Either can be added within a version: a reader takes a missing list as
 * empty, and reports a field or a line that it does not know.
 */
export const VERSION = 2;

export interface HeaderLine {
  type: "tessera-export";
  version: number;
  exportedAt: string;
}

export interface RoleLine {
  type: "role";
  name: string;
  description: string | null;
  permissions: string[];
}

export interface UserLine {
  type: "user";
  id: string;
  username: string | null;
  email: string | null;
  emailVerified: boolean;
  pendingEmail: string | null;
  phone: string | null;
  phoneVerified: boolean;
  /** Null for a phone that was never proved to Tessera itself. */
  phoneVerifiedAt: string | null;
  pendingPhone: string | null;
  passwordHash: string | null;
  nickname: string | null;
  firstName: string | null;
  lastName: string | null;
  avatarUrl: string | null;
  bio: string | null;
  metadata: Record<string, unknown>;
  isActive: boolean;
  createdAt: string;
  lastLoginAt: string | null;
  /** In base32, not sealed: the next database has other keys. */
  totpSecret: string | null;
  totpUsedSteps: number[] | null;
  recoveryHashes: string[] | null;
  roles: string[];
  identities: ExportedIdentity[];
  passkeys: ExportedPasskey[];
  emailUndos: ExportedEmailUndo[];
  apiKeys: ExportedApiKey[];
}

export interface ServiceAccountLine {
  type: "service-account";
  id: string;
  name: string;
  description: string | null;
  isActive: boolean;
  createdAt: string;
  roles: string[];
  apiKeys: ExportedApiKey[];
}

export interface ExportedApiKey {
  id: string;
  /** The key's SHA-256, in hex. */
  keyHash: string;
  name: string;
  permissions: string[];
  createdBy: string | null;
  /** What the session that made it had shown, which decides what ends it. Null if none of its owner's did. */
  amr: string[] | null;
  credentialIds: string[] | null;
  oauthProvider: string | null;
  createdAt: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
}

/** What version 1 lacks, and is read in its place. */
export const SINCE_VERSION_2 = {
  phoneVerifiedAt: null,
  pendingPhone: null,
  emailUndos: [],
  apiKeys: [],
} satisfies Partial<UserLine>;

/** An earlier address, with the link that takes the account back. */
interface ExportedEmailUndo {
  email: string;
  /** In hex, and made with a key of the database. */
  tokenHash: string;
  createdAt: string;
}

interface ExportedIdentity {
  id: string;
  provider: string;
  subject: string;
  /** Further ids under which the provider knows the same person. Version 1 has none. */
  aliases?: string[];
  username: string | null;
  email: string | null;
  createdAt: string;
}

interface ExportedPasskey {
  id: string;
  /** In hex, as is the key. */
  credentialId: string;
  publicKey: string;
  signCount: number;
  transports: string[];
  isSynced: boolean;
  name: string | null;
  createdAt: string;
  lastUsedAt: string | null;
}

export interface EndLine {
  type: "end";
  roles: number;
  serviceAccounts: number;
  users: number;
}
