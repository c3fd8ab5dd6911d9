import type { Schemas } from "@tessera-auth/contract";
import type { ColumnType, Generated } from "kysely";
import type { AppTables } from "./app-tables.ts";
import type { GeneratedJson, Json } from "./json-column.ts";

/** The migrated schema, in camelCase. A test compares the two, column by column. */
export interface Tables extends AppTables {
  dataKey: {
    singleton: Generated<boolean>;
    sealedKey: Buffer;
  };
  signingKeys: {
    id: string;
    publicKey: Json<Schemas["PublicKey"]>;
    sealedPrivateKey: Buffer;
    signsFrom: Date;
  };
  users: {
    id: string;
    username: string | null;
    email: string | null;
    emailVerified: Generated<boolean>;
    pendingEmail: string | null;
    phone: string | null;
    phoneVerified: Generated<boolean>;
    /** When a code last proved the phone here. Null for one that an import or an earlier release marked as verified. */
    phoneVerifiedAt: Date | null;
    pendingPhone: string | null;
    passwordHash: string | null;
    nickname: string | null;
    firstName: string | null;
    lastName: string | null;
    avatarUrl: string | null;
    bio: string | null;
    metadata: GeneratedJson<Schemas["Metadata"]>;
    isActive: Generated<boolean>;
    createdAt: Date;
    lastLoginAt: Date | null;
    /** Sealed, as is the pending one, which waits for its first code. */
    totpSecret: Buffer | null;
    totpPendingSecret: Buffer | null;
    totpUsedSteps: number[] | null;
    recoveryHashes: string[] | null;
    factorFailedTries: Generated<number>;
    factorLockedUntil: Date | null;
  };
  roles: {
    name: string;
    description: string | null;
    permissions: string[];
  };
  userRoles: {
    userId: string;
    role: string;
  };
  codes: {
    /** A MAC of purpose and address. */
    key: string;
    hashes: GeneratedJson<[hash: string, expiresAtMs: number, linkHash?: string][]>;
    failedTries: Generated<number>;
    lockedUntil: Date | null;
    expiresAt: Date;
  };
  invites: {
    id: string;
    tokenHash: Buffer;
    email: string | null;
    phone: string | null;
    role: string;
    /** Null if a service account sent it. */
    invitedBy: string | null;
    serviceAccountId: string | null;
    /** The key that sent it, with which it ends. */
    apiKeyId: string | null;
    /** The session that sent it. */
    sessionId: string | null;
    createdAt: Date;
    expiresAt: Date;
  };
  emailUndos: {
    tokenHash: Buffer;
    userId: string;
    /** The verified address that the account had until `createdAt`. */
    email: string;
    createdAt: Date;
  };
  identities: {
    id: string;
    userId: string;
    provider: string;
    subject: string;
    username: string | null;
    email: string | null;
    createdAt: Date;
  };
  tesseraIdentityAliases: {
    provider: string;
    alias: string;
    identityId: string;
  };
  passkeys: {
    id: string;
    userId: string;
    credentialId: Buffer;
    /** In COSE form. */
    publicKey: Buffer;
    signCount: string;
    transports: string[];
    isSynced: boolean;
    name: string | null;
    createdAt: Date;
    lastUsedAt: Date | null;
  };
  tesseraServiceAccounts: {
    id: string;
    name: string;
    description: string | null;
    isActive: Generated<boolean>;
    createdAt: Date;
  };
  tesseraServiceAccountRoles: {
    serviceAccountId: string;
    role: string;
  };
  tesseraApiKeys: {
    id: string;
    keyHash: Buffer;
    /** Exactly one of these two owns it. */
    userId: string | null;
    serviceAccountId: string | null;
    name: string;
    permissions: string[];
    /** The user who made it, who may be gone. Null for the command line. */
    createdBy: string | null;
    /** What the owner's session had shown when it made the key, as in `sessions`. Null if no session of theirs did. */
    amr: string[] | null;
    credentialIds: string[] | null;
    oauthProvider: string | null;
    createdAt: Date;
    expiresAt: Date | null;
    lastUsedAt: Date | null;
  };
  auditEvents: {
    id: string;
    createdAt: Date;
    type: string;
    actorId: string | null;
    targetId: string | null;
    ipAddress: string | null;
    requestId: string | null;
    details: Json<Schemas["AuditDetails"]>;
  };
  signInCounts: {
    day: Date;
    succeeded: number;
    failed: number;
  };
  tickets: {
    /** A MAC of its kind and token. */
    key: Buffer;
    userId: string | null;
    data: Json<object>;
    isSpent: Generated<boolean>;
    expiresAt: Date;
  };
  tesseraJobs: {
    id: Generated<string>;
    task: string;
    payload: Json<object>;
    runAt: Date;
    /** Counted when an attempt begins, so that a job which kills its instance runs out of them too. */
    attempts: Generated<number>;
    maxAttempts: number;
    lockedAt: Date | null;
    lastError: string | null;
  };
  counters: {
    key: string;
    count: number;
    expiresAt: Date;
  };
  sessions: {
    id: string;
    userId: string | null;
    createdAt: Date;
    /** Moves on with each refresh, up to `endsAt`. */
    expiresAt: Date;
    endsAt: Date;
    lastSeenAt: Date;
    authenticatedAt: Date;
    revokedAt: Date | null;
    ipAddress: string | null;
    userAgent: string | null;
    context: ColumnType<Schemas["SessionContext"] | null, string | null, never>;
    /** The session whose token bound this one. Revoking that ends this. */
    parentId: string | null;
    oauthProvider: string | null;
    amr: Generated<string[]>;
    /** When it last showed a second factor or a passkey. */
    factorShownAt: Date | null;
    /** The passkeys and identities that it has shown. Null if a release that did not record them opened it. */
    credentialIds: string[] | null;
    refreshGeneration: Generated<number>;
    /** The current refresh token has come back, with `rotate: false`. */
    refreshUsed: Generated<boolean>;
    /** Newest first: the current token's predecessor, then any others spent within the grace time. */
    refreshSpent: GeneratedJson<[generation: number, spentAtMs: number][]>;
  };
}

// For prepared statements, which must name their columns. The compiler asks for one that is missing here.
export const USER_COLUMNS = namesOf<"users">({
  id: 1,
  username: 1,
  email: 1,
  emailVerified: 1,
  pendingEmail: 1,
  phone: 1,
  phoneVerified: 1,
  phoneVerifiedAt: 1,
  pendingPhone: 1,
  passwordHash: 1,
  nickname: 1,
  firstName: 1,
  lastName: 1,
  avatarUrl: 1,
  bio: 1,
  metadata: 1,
  isActive: 1,
  createdAt: 1,
  lastLoginAt: 1,
  totpSecret: 1,
  totpPendingSecret: 1,
  totpUsedSteps: 1,
  recoveryHashes: 1,
  factorFailedTries: 1,
  factorLockedUntil: 1,
});

export const SESSION_COLUMNS = namesOf<"sessions">({
  id: 1,
  userId: 1,
  createdAt: 1,
  expiresAt: 1,
  endsAt: 1,
  lastSeenAt: 1,
  authenticatedAt: 1,
  revokedAt: 1,
  ipAddress: 1,
  userAgent: 1,
  context: 1,
  parentId: 1,
  oauthProvider: 1,
  amr: 1,
  factorShownAt: 1,
  credentialIds: 1,
  refreshGeneration: 1,
  refreshUsed: 1,
  refreshSpent: 1,
});

export const AUDIT_COLUMNS = namesOf<"auditEvents">({
  id: 1,
  createdAt: 1,
  type: 1,
  actorId: 1,
  targetId: 1,
  ipAddress: 1,
  requestId: 1,
  details: 1,
});

function namesOf<Name extends keyof Tables>(columns: Record<keyof Tables[Name], 1>): (keyof Tables[Name] & string)[] {
  return Object.keys(columns) as (keyof Tables[Name] & string)[];
}
