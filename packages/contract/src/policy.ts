/** What the document says about one operation, in the form that the server enforces. */
export interface Policy<Code extends string = string> {
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  readonly path: string;
  readonly credential: "none" | "optional" | "required";
  /** The security schemes through which the credential may arrive. */
  readonly schemes: readonly string[];
  readonly permissions: readonly string[];
  readonly permissionsForOthers: readonly string[];
  readonly guests: boolean;
  readonly allowExpired: boolean;
  /** `true` for always, or the body fields that need it. */
  readonly recentSignIn: boolean | readonly string[];
  /** Likewise, for a recent second factor, when the caller changes their own account and it has one. */
  readonly recentFactor?: boolean | readonly string[];
  /** It needs a recent sign-in and factor when it gives someone one of Tessera's own permissions. */
  readonly grantsPermissions?: boolean;
  /** One of these must be turned on: always, or to send the body field that they are listed under. */
  readonly signInMethods?: MethodRule;
  /** It speaks OAuth: its callers are apps, unknown query parameters are ignored, and failures have that shape. */
  readonly protocol?: "oauth";
  readonly rateLimit: string;
  readonly body: "none" | "optional" | "required";
  /** Its own codes and those that its policy implies. */
  readonly errorCodes: readonly Code[];
}

export interface RateLimit {
  readonly windowSeconds: number;
  readonly perAddress?: number;
  readonly perSession?: number;
  /** In place of the other two, for a request with an API key. */
  readonly perKey?: number;
}

export type MethodRule = readonly string[] | Readonly<Record<string, readonly string[]>>;
