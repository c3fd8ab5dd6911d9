import type { Schemas } from "@tessera-auth/contract";

export type AuthMode = Schemas["AuthMode"];

export interface GuardOptions {
  /** Where this backend reaches Tessera. */
  baseUrl: string;
  /** Tessera's `PUBLIC_URL`, where that is not `baseUrl`. It names the cookie, and tokens verified here must carry it. */
  issuer?: string;
  /** By default, the service's `AUTH_MODE`. */
  mode?: AuthMode;
  /** `offline` checks the signature alone, so it honours an ended session until its token expires. */
  verify?: "online" | "offline";
  /** What `hybrid` does about an invalid or ended session. */
  onInvalidSession?: "reject" | "new-guest";
  /** The pages that may write by cookie, besides this backend's own. */
  allowedOrigins?: readonly string[];
  /** A write by cookie needs no `X-CSRF-Token` if the browser says that it comes from one of those pages, as a form does. */
  forms?: boolean;
  /** Also admits API keys. Each is checked by the service, under `offline` too, so none passes while it is down. */
  apiKeys?: boolean;
  /** The service has a `COOKIE_DOMAIN`, which over https gives the cookie another name. */
  sharedCookie?: boolean;
  /** The service's `COOKIE_NAME`. `tessera` by default. */
  cookieName?: string;
  /** For each call to the service. 3000 by default. */
  timeoutMs?: number;
  /** Told the cause when a call to the service starts to fail. By default it goes to `console.error`. */
  onOutage?: (error: Error) => void;
}

export interface ExpressGuardOptions extends GuardOptions {
  /** Renews an expired cookie, for pages that are rendered here. It may redirect the browser through Tessera. */
  renew?: boolean;
}

export const AUTH_MODES: readonly AuthMode[] = ["legacy", "guest", "hybrid"];

/** Options often come from the environment, past the compiler, and a misspelt one must not loosen the guard. */
export function checkOptions(options: ExpressGuardOptions): void {
  checkUrl("baseUrl", options.baseUrl);
  if (options.issuer !== undefined) checkUrl("issuer", options.issuer);
  checkChoice("mode", options.mode, AUTH_MODES);
  checkChoice("verify", options.verify, ["online", "offline"]);
  checkChoice("onInvalidSession", options.onInvalidSession, ["reject", "new-guest"]);
  for (const name of ["forms", "renew", "apiKeys"] as const) {
    if (![undefined, true, false].includes(options[name])) refuseOption(name, "true or false", options[name]);
  }
  for (const origin of options.allowedOrigins ?? []) {
    if (!/^[a-z][a-z0-9+.-]*:\/\/[^/*\sA-Z]+$/.test(origin)) {
      refuseOption("allowedOrigins", "origins such as https://app.example.com, without a path or a wildcard", origin);
    }
  }
  if (options.cookieName !== undefined && !/^[A-Za-z0-9][\w.-]{0,63}$/.test(options.cookieName)) {
    refuseOption("cookieName", "the service's COOKIE_NAME, such as tessera", options.cookieName);
  }
  if (options.timeoutMs !== undefined) checkPositive("timeoutMs", options.timeoutMs);
}

/** Where browsers reach Tessera. */
export function publicUrlOf({ issuer, baseUrl }: GuardOptions): string {
  return (issuer ?? baseUrl).replace(/\/+$/, "");
}

export function isHttps({ issuer, baseUrl }: GuardOptions): boolean {
  return (issuer ?? baseUrl).startsWith("https:");
}

export function checkPositive(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) refuseOption(name, "a positive whole number", value);
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) refuseOption(name, `one of ${choices.join(", ")}`, value);
}

function checkUrl(name: string, value: string): void {
  if (!/^https?:\/\//.test(value) || !URL.canParse(value)) refuseOption(name, "an http or https URL", value);
}

export function refuseOption(name: string, expected: string, value: unknown): never {
  throw new TypeError(`The guard's ${name} must be ${expected}, not ${JSON.stringify(value)}.`);
}
