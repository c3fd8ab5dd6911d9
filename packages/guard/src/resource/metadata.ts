import { type GuardOptions, publicUrlOf } from "../options.ts";
import type { ResourceOptions } from "./options.ts";

interface MetadataAnswer {
  status: number;
  headers: Record<string, string>;
  body: string | null;
}

/** RFC 9728, which tells a client where to get a token. */
export interface Metadata {
  url: string;
  /** Undefined for a request that is not for the metadata. `target` is the path with its query. */
  answer(method: string, target: string): MetadataAnswer | undefined;
}

const WELL_KNOWN = "/.well-known/oauth-protected-resource";

/** It is public, and clients in a browser ask for it with headers of their own. */
const OPEN_CORS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": "GET, HEAD",
  "Access-Control-Allow-Headers": "*",
};

export function createMetadata(options: GuardOptions, { url, scopes }: ResourceOptions): Metadata {
  const { origin, pathname, search } = new URL(url);
  const path = WELL_KNOWN + pathname.replace(/\/$/, "");
  const body = JSON.stringify({
    resource: url,
    authorization_servers: [publicUrlOf(options)],
    scopes_supported: scopes?.length ? scopes : undefined,
    bearer_methods_supported: ["header"],
  });
  const headers = { ...OPEN_CORS, "Content-Type": "application/json", "Cache-Control": "max-age=300" };

  return {
    url: origin + path + search,
    answer(method, target) {
      // Clients differ on whether a trailing slash is kept. A query counts only where it tells resources apart.
      const asked = (search ? target : target.replace(/\?.*/, "")).replace(/\/(?=\?|$)/, "");
      if (asked !== path + search) return undefined;
      if (method === "OPTIONS") return { status: 204, headers: OPEN_CORS, body: null };
      if (method === "HEAD") return { status: 200, headers, body: null };
      return method === "GET" ? { status: 200, headers, body } : undefined;
    },
  };
}
