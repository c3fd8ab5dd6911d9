/** The first part of each path that the server answers with a page. */
export type Area =
  | "login"
  | "signup"
  | "reset"
  | "invite"
  | "undo-email"
  | "email-link"
  | "consent"
  | "activate"
  | "sign-out"
  | "account"
  | "console";

/** What the server writes into each page. */
export interface PageFacts {
  /** The path of `PUBLIC_URL`, without a slash at its end. */
  basePath: string;
  productName: string;
  /** As `#rrggbb`. */
  color: string;
  logoUrl?: string;
  /** Whether `SIGN_IN_METHODS` has them. The API says only whether they can work, which an IP address also prevents. */
  passkeysAreOn: boolean;
  /** What the browser asks for. */
  locale: "en" | "zh";
  /** The URL's `redirectTo`, if the server allows it. */
  redirectTo?: string;
  /** The host behind forward-auth that `redirectTo` leads on to. */
  protectedHost?: string;
  redirectIsRefused: boolean;
  /** What the URL's `error` means, since a provider's redirect brings only the code. */
  errorMessage?: Record<PageFacts["locale"], string>;
}
