import type { AppCaller, Schemas } from "@tessera-auth/contract";
import type { ColumnType, Generated } from "kysely";
import type { GeneratedJson, Json } from "./json-column.ts";

/** What a code is good for, besides its app. */
export interface CodeBinding {
  redirectUri: string;
  /** The request named it, so the exchange must name it too. */
  isUriNamed: boolean;
  codeChallenge?: string;
  nonce?: string;
}

/** The tables of the apps that sign in through Tessera. */
export interface AppTables {
  tesseraAppKeys: {
    id: string;
    publicKey: Json<Schemas["AppPublicKey"]>;
    sealedPrivateKey: Buffer;
    signsFrom: Date;
  };
  tesseraApps: AppCaller & {
    secretHash: Buffer | null;
    createdAt: Date;
    /** When its metadata document is fetched again. */
    freshUntil: Date | null;
    /** Of an app that registered itself, until a user allows it. */
    unusedSince: Date | null;
  };
  tesseraAppConsents: {
    userId: string;
    appId: string;
    scopes: string[];
    resources: string[];
    /** Each thing that was shown and allowed. A resource's scope counts for that resource alone. */
    approved: string[];
    createdAt: Date;
    lastAuthorizedAt: Date;
  };
  /** One sign-in to an app, from its code to its last refresh token. */
  tesseraAppGrants: {
    id: string;
    appId: string;
    userId: string;
    sessionId: string;
    scopes: string[];
    resources: string[];
    outlastsSignOut: boolean;
    amr: string[];
    authenticatedAt: Date;
    /** Null for a device. */
    codeBinding: ColumnType<CodeBinding | null, string | null, never>;
    isRedeemed: Generated<boolean>;
    refreshGeneration: Generated<number>;
    refreshSpent: GeneratedJson<[generation: number, spentAtMs: number][]>;
    /** Of the code, and then of the refresh token. */
    expiresAt: Date;
    /** That of its session, which no refresh moves. */
    endsAt: Date;
    revokedAt: Date | null;
  };
  tesseraDeviceRequests: {
    id: string;
    userCodeHash: Buffer;
    appId: string;
    scopes: string[];
    resources: string[];
    expiresAt: Date;
    intervalSeconds: number;
    polledAt: Date | null;
    /** Whoever entered the code first. */
    userId: string | null;
    isDenied: Generated<boolean>;
    grantId: string | null;
  };
}
