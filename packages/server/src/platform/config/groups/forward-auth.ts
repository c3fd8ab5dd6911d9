import type { Parser, SettingGroup } from "../setting.ts";

export interface ListedHost {
  /** Undefined if the operator left it out. */
  scheme: string | undefined;
  /** In lower case and ASCII. */
  name: string;
  /** With its colon, or empty. */
  port: string;
  role: string | undefined;
}

const ENTRY = /^(?:(https?):\/\/)?([\p{L}\p{M}\p{N}_.-]+|\[[\da-f:]+\])(:[1-9]\d*)?\/?(?:=([a-z][\w-]{0,63}))?$/iu;

/** In `a.example ops` or `a.example=dev,ops`, the last word is meant as a role. Read as a host, it would be lost unseen. */
const BARE_WORD = /^(?!localhost$)[^.:=]+$/i;

function readEntry(text: string): ListedHost | undefined {
  if (BARE_WORD.test(text)) return undefined;
  const [, scheme, host, port = "", role] = ENTRY.exec(text) ?? [];
  const name = host && !/^\.|\.\./.test(host) && URL.parse(`http://${host}${port}`)?.hostname;
  return name ? { scheme: scheme?.toLowerCase(), name, port, role } : undefined;
}

const hosts: Parser<ListedHost[]> = {
  isList: true,
  expected:
    "hosts separated by commas, such as wiki.example.com or grafana.example.com:8443=ops, " +
    "without a path or a wildcard, with one role at most, the same for all ports of a name, " +
    "and with https:// or http:// before a name that has no dot",
  parse(text: string): ListedHost[] | undefined {
    const entries = (text.replace(/\s*=\s*/g, "=").match(/[^\s,]+/g) ?? []).map(readEntry);
    if (!entries.every((entry) => entry !== undefined)) return undefined;
    // Caddy and Traefik report whichever port the visitor writes into `Host`, so a port cannot decide on a role.
    const roles = new Map(entries.map(({ name, role }) => [name, role?.toLowerCase()]));
    return entries.every(({ name, role }) => roles.get(name) === role?.toLowerCase()) ? entries : undefined;
  },
};

export const forwardAuth = {
  FORWARD_AUTH_HOSTS: {
    parser: hosts,
    description:
      "The hosts that [a proxy may protect](forward-auth.md), as browsers name them. With `=role`, only that role's " +
      "holders get in. A host is on https, unless it starts with `http://` or `PUBLIC_URL` does.",
  },
} satisfies SettingGroup;
