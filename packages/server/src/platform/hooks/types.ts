import type { Schemas } from "@tessera-auth/contract";

/**
 * How someone comes in. Later releases may add ways, so list the ones that you allow.
 * `session` is a guest's bind with the token of a signed-in session.
 */
export type SignInMethod =
  "password" | "email-code" | "email-link" | "sms-code" | "passkey" | "provider" | "invite" | "session";

/** `admin` is `POST /admin/users`. */
export type SignUpMethod = Exclude<SignInMethod, "passkey" | "session"> | "admin";

export interface HookRequest {
  /** As in the log and in `X-Request-Id`. */
  id: string;
  /** The client's, as far as `TRUST_PROXY` lets it be known. */
  ipAddress: string | null;
  userAgent: string | null;
  /** The language that Tessera answers in. */
  locale: "en" | "zh";
  /** With names in lower case, and without those that carry credentials, such as `cookie`. */
  headers: Record<string, string | undefined>;
}

export interface SignUp {
  email: string | null;
  /** Until it is true, `email` is only what someone typed. */
  emailVerified: boolean;
  /** In E.164 form. */
  phone: string | null;
  phoneVerified: boolean;
  username: string | null;
  method: SignUpMethod;
  /** With the method `provider`, its id, such as `github`. */
  provider: string | null;
  request: HookRequest;
}

export interface SignIn {
  user: Schemas["User"];
  /** After a second factor, this is still the method of the first. */
  method: SignInMethod;
  /** The provider that vouches for the user, if one does. */
  provider: string | null;
  /** All that was shown, as the token will list it. */
  amr: string[];
  /** This request is creating the user, who is stored only once every hook has agreed. */
  isNewUser: boolean;
  request: HookRequest;
}

export interface TokenSubject {
  /** With the roles and permissions that this session may use. */
  user: Schemas["User"];
  session: Schemas["AuthSession"];
}

/** What a message says. Later releases may add kinds, purposes and events. */
export type MessageFacts =
  /** `url` is the magic link, if a sign-in mail has both. */
  | { kind: "code"; data: { purpose: string; code: string; url?: string; expiresAt: string; firstName: string | null } }
  /** A magic link without a code. */
  | { kind: "link"; data: { url: string; expiresAt: string; firstName: string | null } }
  | { kind: "invite"; data: { url: string; role: string; expiresAt: string; firstName: string | null } }
  | { kind: "notice"; data: { event: string; undoUrl?: string; firstName: string | null } };

export type OutgoingMessage = MessageFacts & {
  /** The same in every attempt at this message, so it serves as an idempotency key. */
  id: string;
  channel: "email" | "sms";
  /** An email address, or a phone number in E.164 form. */
  to: string;
  locale: "en" | "zh";
  subject: string;
  text: string;
  /** Only a mail has it. */
  html?: string;
};

export interface Verdict {
  /** Answers 403 `AUTH_REFUSED` with this message. */
  refuse?: string;
}

export interface SignUpVerdict extends Verdict {
  metadata?: Record<string, unknown>;
  /** Given besides `user`. Each must exist. */
  roles?: readonly string[];
}

export interface MessageChanges {
  subject?: string;
  text?: string;
  /** Null sends the mail as plain text. */
  html?: string | null;
  /** The hook has delivered the message, so Tessera does not. */
  sent?: boolean;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook that has nothing to say needs no return statement.
type Answer<Result> = Result | undefined | null | void;

/** `signal` fires when the hook's time is up. */
export type Hook<Input, Result> = (
  input: Input,
  options: { signal: AbortSignal },
) => Answer<Result> | Promise<Answer<Result>>;

/** Each has 5 seconds. One that throws, hangs or returns anything else fails its request with 503. See docs/hooks.md. */
export interface Hooks<Claims extends object = object> {
  /** Before a user is stored, by whichever way they come. */
  beforeSignUp?: Hook<SignUp, SignUpVerdict>;
  /** Once every factor has been shown, and before the session is opened. Not at a refresh. */
  beforeSignIn?: Hook<SignIn, Verdict>;
  /** For every access token of a user: at a sign-in and at each refresh. Not for guests. */
  claims?: Hook<TokenSubject, Claims>;
  /** For every attempt to deliver a mail or a text message. */
  message?: Hook<OutgoingMessage, MessageChanges>;
}
