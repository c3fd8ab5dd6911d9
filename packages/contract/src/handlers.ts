import type { AttachedHeader, Defaults, OperationsByTag } from "./generated/handler-facts.ts";
import type { permissions, policies } from "./generated/policies.ts";
import type { components, operations } from "./generated/schema.ts";

export type OperationId = keyof typeof policies;
export type Schemas = components["schemas"];
/** The built-in ones. An application can define more. */
export type Permission = (typeof permissions)[number];
export type ErrorCode = Schemas["ErrorCode"];
export type ErrorCodeOf<Id extends OperationId> = (typeof policies)[Id]["errorCodes"][number];

/** Whom a genuine token names. Its session may have ended. */
export interface TokenHolder {
  sessionId: string;
  /** Null for a guest. */
  userId: string | null;
}

/** A live session, a guest's or a user's, as the database had it after this request arrived. */
export interface Caller extends TokenHolder {
  session: Schemas["AuthSession"];
  roles: readonly string[];
  permissions: readonly string[];
  /** When the caller last proved who they are. */
  authenticatedAt: Date;
}

export interface UserCaller extends Caller {
  userId: string;
}

/** A working API key, as the database had it after this request arrived. It has no session and none of its owner's roles. */
export interface KeyCaller {
  apiKeyId: string;
  sessionId?: undefined;
  /** Null for a service account's key. */
  userId: string | null;
  serviceAccountId: string | null;
  roles: readonly [];
  /** Those of the key that its owner holds now. */
  permissions: string[];
  /** Its owner holds one of `MFA_REQUIRED_ROLES`, and the session that made it had shown no second factor. */
  mfaRequired: boolean;
}

/** Whoever calls an operation that names `apiKeyAuth` beside the other schemes. */
export type AdminCaller = UserCaller | KeyCaller;

/** An app that has shown its secret, or a public one that has named itself. */
export interface AppCaller extends Omit<Schemas["App"], "createdAt"> {
  /** Changes with the secret. */
  secretId: string | null;
}

/** An app's access token, as the database had it after this request arrived. */
export interface AppTokenCaller {
  info: Schemas["TokenInfo"];
  /** With the scope `openid`. */
  user?: Schemas["UserInfo"];
}

/** The schemes whose caller has no session. */
interface OtherCallers {
  apiKeyAuth: KeyCaller;
  appAuth: AppCaller;
  appTokenAuth: AppTokenCaller;
}

type CallerUnder<Policy> = Policy extends { schemes: readonly (infer Scheme)[] }
  ? Scheme extends keyof OtherCallers
    ? OtherCallers[Scheme]
    : SessionUnder<Policy>
  : never;

type SessionUnder<Policy> = Policy extends { allowExpired: true }
  ? TokenHolder
  : Policy extends { guests: true }
    ? Caller
    : UserCaller;

type CallerInput<Policy> = Policy extends { credential: "none" }
  ? unknown
  : { caller: CallerUnder<Policy> | (Policy extends { credential: "optional" } ? null : never) };

type Json<Message> = Message extends { content: { "application/json": infer Body } } ? Body : never;
type Fields<Message> = Message extends { content: infer ByType } ? ByType[keyof ByType] : never;
type Present<Name extends string, Value> = [Value] extends [never] ? unknown : Record<Name, Value>;

/** `Marks` has the shape of the value, with `true` for each field that has a default and `[marks]` for an array's items. */
type WithDefaults<Value, Marks> = Value extends readonly (infer Item)[]
  ? Marks extends [infer ItemMarks]
    ? WithDefaults<Item, ItemMarks>[]
    : Value
  : Value extends object
    ? {
        [Key in keyof Value]: Key extends keyof Marks ? WithDefaults<Value[Key], Marks[Key]> : Value[Key];
      } & Required<
        Pick<Value, keyof Value & { [Key in keyof Marks]: Marks[Key] extends true ? Key : never }[keyof Marks]>
      >
    : Value;

/** The headers that the generator attaches are the business of the HTTP layer alone. */
type OwnHeaders<Headers> = keyof Headers extends AttachedHeader ? never : Omit<Headers, AttachedHeader>;

type Part<Id extends OperationId, Name extends string, Value> = Present<
  Name,
  Defaults extends Record<Id, Record<Name, infer Marks>> ? WithDefaults<Value, Marks> : Value
>;

/**
 * The validated request, with its defaults filled in. It has only the parts that the operation declares; an optional body
 * left out is `{}`.
 */
export type InputOf<Id extends OperationId> = CallerInput<(typeof policies)[Id]> &
  Part<Id, "path", NonNullable<operations[Id]["parameters"]["path"]>> &
  Part<Id, "query", NonNullable<operations[Id]["parameters"]["query"]>> &
  Part<Id, "headers", OwnHeaders<NonNullable<operations[Id]["parameters"]["header"]>>> &
  Part<Id, "body", Fields<NonNullable<operations[Id]["requestBody"]>>>;

/** One object in place of an intersection, of which the compiler would report each part on a line of its own. */
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

/** By name alone: the generated type also admits any other header. `Location` has a field of its own. */
type Named<Headers> = {
  [Name in keyof Headers as string extends Name ? never : Exclude<Name, AttachedHeader | "Location">]: Headers[Name];
};

type HeadersOf<Response> = Response extends { headers: infer All }
  ? keyof Named<All> extends never
    ? unknown
    : Partial<Named<All>> extends Named<All>
      ? { headers?: Named<All> }
      : { headers: Named<All> }
  : unknown;

type Answer<Status, Response> = Flat<
  { status: Status } & ([Json<Response>] extends [never] ? { body?: never } : { body: Json<Response> }) &
    (Response extends { headers: { Location: string } } ? { location: string } : unknown) &
    HeadersOf<Response> &
    Effects
>;

type Successes<Responses> = {
  [Status in keyof Responses & number]: `${Status}` extends `${2 | 3}${string}`
    ? Answer<Status, Responses[Status]>
    : never;
}[keyof Responses & number];

/** A declared success, or a declared error code. The code decides the status. */
export type ResultOf<Id extends OperationId> = Successes<operations[Id]["responses"]> | { code: ErrorCodeOf<Id> };

/** What a success asks of the HTTP layer, beyond its body. */
export interface Effects {
  /** The caller's session is over, so its cookies can go. */
  signsOut?: boolean;
  /** For a redirect, which has no body to carry the tokens: they become cookies. */
  signsIn?: Schemas["AuthResult"];
  /** HttpOnly cookies that carry a flow across a redirect. An age of 0 removes one. */
  cookies?: { name: string; value: string; maxAgeSeconds: number }[];
}

/** One function for each operation of the document, no more and no fewer. */
export type Handlers<Context> = {
  [Id in OperationId]: (input: InputOf<Id>, context: Context) => Promise<ResultOf<Id>>;
};

export type Tag = keyof OperationsByTag;

/** The handlers of one tag's operations, no more and no fewer. */
export type TagHandlers<Name extends Tag, Context> = {
  [Id in OperationsByTag[Name]]: Handlers<Context>[Id];
};
