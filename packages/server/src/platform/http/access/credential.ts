import type { IncomingHttpHeaders } from "node:http";
import { API_KEY_PREFIX, cookieNames } from "@tessera-auth/contract";
import type { Context } from "../../runtime/context.ts";
import type { Operation } from "../routes.ts";
import { chooseCookie } from "./choose-cookie.ts";
import { readCookies } from "./cookies.ts";

export interface Credential {
  scheme: "bearerAuth" | "apiKeyAuth" | keyof typeof cookieNames;
  token: string;
}

export function isCookie(credential: Credential | undefined): boolean {
  return credential !== undefined && credential.scheme in cookieNames;
}

/** A token that the caller chose to send wins over the cookies that a browser sends unasked. */
export async function readCredential(
  context: Context,
  { schemes, allowExpired }: Operation,
  headers: IncomingHttpHeaders,
  body: unknown,
): Promise<Credential | undefined> {
  const takesBearer = schemes.includes("bearerAuth") || schemes.includes("apiKeyAuth");
  const bearer = takesBearer && readBearer(headers.authorization);
  if (bearer) {
    const isKey = bearer.startsWith(API_KEY_PREFIX) || !schemes.includes("bearerAuth");
    return { scheme: isKey ? "apiKeyAuth" : "bearerAuth", token: bearer };
  }
  const { accessToken, refreshToken } = (body ?? {}) as Record<string, unknown>;
  // Only a logout declares this field. Anywhere else it proves nothing, and validation refuses it.
  if (allowExpired && accessToken && typeof accessToken === "string")
    return { scheme: "bearerAuth", token: accessToken };
  if (refreshToken) return undefined;
  for (const scheme of ["refreshCookie", "cookieAuth"] as const) {
    const tokens = schemes.includes(scheme) ? readCookies(context, headers.cookie, cookieNames[scheme]) : [];
    const token = await chooseCookie(context, scheme, tokens, headers);
    if (token) return { scheme, token };
  }
}

export function readBearer(authorization = ""): string | undefined {
  return /^Bearer +(.+)$/i.exec(authorization)?.[1];
}
