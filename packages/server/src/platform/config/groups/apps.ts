import { canonicalResource } from "../../identifiers/resource.ts";
import { flag } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";

export interface Resource {
  /** As the operator wrote it, which is the audience of its tokens. */
  url: string;
  scopes: string[];
}

/** The characters that RFC 6749 allows in a scope, without the comma. */
const SCOPE = /^[!#-+\--[\]-~]{1,128}$/;

const resources: Parser<Resource[]> = {
  isList: true,
  expected:
    "URLs separated by commas, each followed by its scopes, as in https://api.example.com notes:read notes:write",
  parse(text: string): Resource[] | undefined {
    const parsed: Resource[] = [];
    for (const entry of text.split(",").filter((each) => each.trim())) {
      const [url = "", ...scopes] = entry.trim().split(/\s+/);
      const key = canonicalResource(url);
      const isRepeated = parsed.some((other) => canonicalResource(other.url) === key);
      if (!key || isRepeated || !scopes.every((scope) => SCOPE.test(scope) && !scope.includes("://"))) return undefined;
      parsed.push({ url, scopes });
    }
    return parsed;
  },
};

export const apps = {
  APPS_RESOURCES: {
    parser: resources,
    description: "The [APIs and MCP servers](apps.md#protect-an-api-or-an-mcp-server) that apps can get tokens for.",
  },
  APPS_OPEN_REGISTRATION: {
    parser: flag,
    default: "false",
    description:
      "Whether apps can [register themselves](apps.md#apps-that-register-themselves), by a request or by a metadata " +
      "document, as MCP clients do.",
  },
} satisfies SettingGroup;
