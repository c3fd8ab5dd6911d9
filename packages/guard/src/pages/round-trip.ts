import { policies } from "@tessera-auth/contract";
import { serialize } from "cookie";
import { type Claims, cookieName, cookiePairs } from "../credential.ts";
import { type GuardOptions, isHttps, publicUrlOf } from "../options.ts";
import { type GuardRequest, readHeader } from "../request.ts";

export interface PageRequest extends GuardRequest {
  /** With the query. */
  path: string;
}

/** A browser's way to Tessera, which alone gets its refresh cookie, and back. */
export interface RoundTrip {
  ownOrigin: string;
  /** Where the browser was going. */
  pageUrl: string;
  /** The URL has the mark of a trip, however old. */
  isMarked: boolean;
  /** The browser has just made the trip, and is not sent again. */
  isBack: boolean;
  /** Whether this is a form that the guard sent on the trip for that session. */
  hasProof(claims: Claims): boolean;
  /** The `Set-Cookie` that does so. */
  removeProof(): string;
  begin(claims: Claims): { returnUrl: string; location: string; proof: string };
}

// The mark is in the URL, since a cookie could not stop the loop of a browser that keeps no cookies.
const MARK = /[?&]tessera_renewed=(\d{1,15})\.([\w-]{1,64})(?=&|$)/;
/** An older mark comes from a reload or a bookmark. */
const MARK_LIFE_MS = 60_000;
/** A large form is uploaded twice more. */
const PROOF_LIFE_SECONDS = 10 * 60;

export function readRoundTrip(options: GuardOptions, request: PageRequest): RoundTrip {
  // A forged host misleads only its sender: Tessera returns to listed origins alone, and no redirect is cached.
  const forwarded = readHeader(request, "x-forwarded-host")?.split(",")[0]?.trim();
  const host = [forwarded, readHeader(request, "host")].find((each) => each && /^[\w.:[\]-]+$/.test(each));
  const ownOrigin = `${isHttps(options) ? "https" : "http"}://${host}`;
  const [mark = "", sentAtMs, nonce = ""] = MARK.exec(request.path) ?? [];
  const rest = mark.startsWith("?") ? request.path.replace(`${mark}&`, "?") : request.path;
  const pageUrl = ownOrigin + rest.replace(mark, "");

  const proofName = (nonce: string): string => cookieName(options, `tessera_form_${nonce}`);
  const writeProof = (nonce: string, value: string, maxAge: number): string =>
    serialize(proofName(nonce), value, {
      maxAge,
      path: "/",
      httpOnly: true,
      sameSite: "lax",
      secure: isHttps(options),
    });

  return {
    ownOrigin,
    pageUrl,
    isMarked: mark !== "",
    isBack: Math.abs(Date.now() - Number(sentAtMs)) < MARK_LIFE_MS,
    // The trip turns a form's Origin into `null`. The proof is a cookie whose name only this URL knows, and whose value
    // only the holder of the token does, so another host can neither use one nor plant one.
    hasProof({ csrf_hash }) {
      if (!nonce || readHeader(request, "sec-fetch-site") === "cross-site") return false;
      return cookiePairs(request).includes(`${proofName(nonce)}=${csrf_hash}`);
    },
    removeProof: () => writeProof(nonce, "", 0),
    begin({ csrf_hash }) {
      const nonce = crypto.randomUUID();
      const returnUrl = `${pageUrl}${pageUrl.includes("?") ? "&" : "?"}tessera_renewed=${Date.now()}.${nonce}`;
      const location = `${publicUrlOf(options)}${policies.renewCookies.path}?redirectTo=${encodeURIComponent(returnUrl)}`;
      return { returnUrl, location, proof: writeProof(nonce, String(csrf_hash), PROOF_LIFE_SECONDS) };
    },
  };
}
