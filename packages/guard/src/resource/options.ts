import { canonicalResource } from "@tessera-auth/contract";
import { refuseOption } from "../options.ts";

export interface ResourceOptions {
  /** Where clients reach this API or MCP server, as Tessera's `APPS_RESOURCES` names it. A token's audience must have it. */
  url: string;
  /** Those that its routes may require. They are published, so that a client knows what to ask for. */
  scopes?: readonly string[];
}

export interface ResourceRule {
  /** Only a token that has all of these passes. */
  scopes?: readonly string[];
  /** Only a token that a user allowed passes, and none that an app got for itself. */
  user?: boolean;
}

/** RFC 6749 section 3.3, which also keeps a scope from breaking out of a challenge. */
const SCOPE = /^[!#-[\]-~]+$/;

export function checkResourceOptions({ url, scopes = [] }: ResourceOptions): void {
  if (!canonicalResource(url)) refuseOption("resource url", "an http or https URL without a fragment", url);
  if (!Array.isArray(scopes) || !scopes.every((scope) => typeof scope === "string" && SCOPE.test(scope))) {
    refuseOption("resource scopes", 'a list such as ["notes:read", "notes:write"]', scopes);
  }
}

/** A scope that is not published is one that no client would know to ask for, and most likely misspelt. */
export function checkResourceRule({ scopes: known = [] }: ResourceOptions, { scopes = [] }: ResourceRule): void {
  if (!Array.isArray(scopes) || !scopes.every((scope) => known.includes(scope))) {
    refuseOption("required scopes", `a list of its resource's scopes, which are ${JSON.stringify(known)}`, scopes);
  }
}
