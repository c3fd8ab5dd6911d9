import type { IncomingHttpHeaders } from "node:http";
import type { AppCaller, AppTokenCaller } from "@tessera-auth/contract";
import type { AppAuthenticator, Context } from "../../runtime/context.ts";
import { type Problem, problem } from "../../runtime/problem.ts";
import type { Operation } from "../routes.ts";
import { readBearer } from "./credential.ts";

/** The caller of an operation with `x-protocol: oauth`. No session's token or cookie counts here. */
export async function authenticateApp(
  context: Context,
  apps: AppAuthenticator,
  { schemes }: Operation,
  { authorization = "" }: IncomingHttpHeaders,
  body: Record<string, unknown> = {},
): Promise<AppCaller | AppTokenCaller | null | Problem> {
  const { client_id, client_secret, access_token } = body as Record<string, string | undefined>;
  if (schemes.includes("appTokenAuth")) {
    const token = readBearer(authorization) ?? access_token;
    return (token && (await apps.findTokenHolder(context, token))) || problem("APP_TOKEN_INVALID");
  }
  if (!schemes.includes("appAuth")) return null;
  const [clientId, secret = ""] = readBasic(authorization) ?? [client_id, client_secret];
  const isOneApp = clientId && (client_id ?? clientId) === clientId;
  return (isOneApp && (await apps.findApp(context, clientId, secret))) || problem("APP_CREDENTIALS_INVALID");
}

/** Each half is form-encoded (RFC 6749 section 2.3.1). A half that cannot be decoded or stored names nobody. */
function readBasic(authorization: string): string[] | undefined {
  const encoded = /^Basic +(\S+)$/i.exec(authorization)?.[1];
  if (!encoded) return undefined;
  const [, ...halves] = /^(.*):([^:]*)$/.exec(Buffer.from(encoded, "base64").toString()) ?? [];
  try {
    const decoded = halves.map((half) => decodeURIComponent(half.replaceAll("+", " ")));
    return decoded.some((half) => half.includes("\0")) ? [] : decoded;
  } catch {
    return [];
  }
}
