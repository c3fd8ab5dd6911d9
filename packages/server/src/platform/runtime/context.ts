import type { EventEmitter } from "node:events";
import type { IncomingHttpHeaders } from "node:http";
import type { SpanContext } from "@opentelemetry/api";
import type {
  AdminCaller,
  AppCaller,
  AppTokenCaller,
  Caller,
  Handlers as HandlersWith,
  KeyCaller,
  Tag,
  TagHandlers,
  TokenHolder,
} from "@tessera-auth/contract";
import type { Logger } from "pino";
import type { Settings } from "../config/settings.ts";
import type { AccessTokens } from "../crypto/access-tokens.ts";
import type { AppKeys } from "../crypto/app-keys.ts";
import type { Hasher } from "../crypto/hasher.ts";
import type { Keyring } from "../crypto/keyring.ts";
import type { Secrets } from "../crypto/secrets.ts";
import type { Database } from "../db/connect.ts";
import type { Hooks } from "../hooks/types.ts";
import type { Clock } from "./clock.ts";
import type { CountDelivery } from "./delivery-outcome.ts";
import type { Locale } from "./locale.ts";
import type { Problem } from "./problem.ts";
import type { PublicNetwork } from "./public-fetch.ts";

/** What an operation asks of a session, beyond its permissions. */
export interface Need {
  recentSignIn: boolean;
  /** Met without one by an account that has no second factor. */
  recentFactor: boolean;
}

/** What lives as long as the process. */
export interface Services {
  readonly settings: Settings;
  /** `PUBLIC_URL`, or the address that the server listens on. */
  readonly publicUrl: string;
  readonly db: Database;
  readonly clock: Clock;
  /** In a handler, each line carries the request's id. */
  readonly log: Logger;
  readonly rootLog: Logger;
  /** Empty in a command. */
  readonly hooks: Hooks;
  /** The channels whose messages a server's `message` hook may deliver. */
  readonly hookedChannels: readonly string[];
  readonly secrets: Secrets;
  readonly hasher: Hasher;
  readonly keyring: Keyring;
  readonly accessTokens: AccessTokens;
  readonly appKeys: AppKeys;
  /** Absent outside tests. */
  readonly publicNetwork?: PublicNetwork;
  /** Reads the holder's session afresh, outside any transaction. Undefined once it has ended. */
  findCaller(holder: TokenHolder): Promise<Caller | undefined>;
  /** Reads the key and its owner afresh, outside any transaction, and notes its use. */
  checkApiKey(key: string): Promise<KeyCaller | Problem<"AUTH_TOKEN_INVALID">>;
  checkStrength(caller: AdminCaller, need: Need): Promise<Problem<"AUTH_REAUTH_REQUIRED"> | undefined>;
  /** Tells this process's worker, if it has one, that a job may soon be due. */
  readonly jobEvents: EventEmitter<{ activity: [] }>;
  /** Absent without `METRICS_PORT`. */
  readonly countDelivery?: CountDelivery;
}

/** Who is behind the credentials of an operation that speaks OAuth. Each reads the database afresh. */
export interface AppAuthenticator {
  findApp(services: Services, clientId: string, secret: string): Promise<AppCaller | undefined>;
  findTokenHolder(services: Services, accessToken: string): Promise<AppTokenCaller | undefined>;
}

export interface RequestFacts {
  readonly id: string;
  /** The request's own span or, without an SDK, the one that its `traceparent` names. */
  readonly trace?: SpanContext;
  readonly address: string | null;
  readonly userAgent: string | null;
  readonly locale: Locale;
  /** The signed-in user or the key's owner, once the request has been authenticated. */
  actorId?: string | null;
  /** The API key that authenticated it. */
  apiKey?: KeyCaller;
  /** The guest whom a sign-in in this request is to bind. */
  guestSessionId?: string;
  readonly headers?: IncomingHttpHeaders;
  /** The `Cookie` header. */
  readonly cookies?: string;
  /** Whether the credential came in a cookie. */
  byCookie?: boolean;
}

/** A handler's second argument. */
export interface Context extends Services {
  readonly request: RequestFacts;
}

export type Handlers = HandlersWith<Context>;

/** A feature: the handlers of every operation with this tag. */
export type HandlersOf<Name extends Tag> = TagHandlers<Name, Context>;
