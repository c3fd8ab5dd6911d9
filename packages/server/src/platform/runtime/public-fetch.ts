import { lookup } from "node:dns/promises";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
// biome-ignore lint/style/noRestrictedImports: `fetch` cannot be told which address to connect to. A proxy is honoured below.
import { request } from "node:https";
import { isIP } from "node:net";
import type { Duplex } from "node:stream";
import { type ConnectionOptions, connect } from "node:tls";
import ipaddr from "ipaddr.js";
import type { Settings } from "../config/settings.ts";
import { fetchOutgoing, proxyFor } from "./outgoing.ts";

/** How public hosts are found and reached. Tests put a resolver and a loopback server of their own here. */
export interface PublicNetwork {
  resolve(hostname: string): Promise<string[]>;
  connect(options: ConnectionOptions): Duplex;
}

/** Its message says why, and holds nothing that an inner host has said. */
export class PublicFetchError extends Error {
  override name = "PublicFetchError";
}

interface Call {
  method?: "GET" | "POST";
  headers?: Record<string, string>;
  body?: string;
  maxBytes: number;
}

export interface PublicAnswer {
  status: number;
  cacheControl: string;
  text: string;
}

const TIME_LIMIT_MS = 5000;
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

const internet: PublicNetwork = {
  resolve: async (hostname) => (await lookup(hostname, { all: true })).map(({ address }) => address),
  connect: (options) => connect(options),
};

/**
 * For a URL that a stranger chose. It is fetched over https, from a public address alone, and follows no redirect. The
 * connection goes to the very address that was checked, so a second lookup cannot give another. Behind `HTTPS_PROXY`
 * the proxy looks it up again, and must itself refuse inner addresses.
 */
export async function fetchPublic(
  { settings, publicNetwork = internet }: { settings: Settings; publicNetwork?: PublicNetwork },
  text: string,
  { maxBytes, ...call }: Call,
): Promise<PublicAnswer> {
  const url = URL.parse(text);
  if (url?.protocol !== "https:" || url.username || url.password) throw new PublicFetchError("is not an https URL");
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  try {
    const timeUp = once(signal, "abort").then(() => Promise.reject(signal.reason));
    const address = await Promise.race([findPublicAddress(publicNetwork, url), timeUp]);
    if (proxyFor(settings, url)) {
      const { status, headers, body } = await fetchOutgoing(settings, url.href, { ...call, signal });
      return { status, cacheControl: headers.get("cache-control") ?? "", text: await readText(body ?? [], maxBytes) };
    }
    const servername = isIP(bare(url)) ? undefined : url.hostname;
    const target = { host: address, port: Number(url.port || 443), servername };
    const { method, headers, body } = call;
    const outgoing = request(url, {
      method,
      headers,
      signal,
      defaultPort: 443,
      createConnection: () => publicNetwork.connect(target),
    });
    const [answer] = (await once(outgoing.on("error", () => {}).end(body), "response")) as [IncomingMessage];
    const cacheControl = answer.headers["cache-control"] ?? "";
    return { status: answer.statusCode ?? 0, cacheControl, text: await readText(answer, maxBytes) };
  } catch (cause) {
    if (cause instanceof PublicFetchError) throw cause;
    throw new PublicFetchError(signal.aborted ? "did not answer within 5 seconds" : "could not be reached", { cause });
  }
}

/** One answer for a name that is unknown and one that is inner, so that nobody can map the network by asking. */
async function findPublicAddress(network: PublicNetwork, url: URL): Promise<string> {
  const host = bare(url);
  const addresses = isIP(host) ? [host] : await network.resolve(host).catch(() => []);
  const address = addresses.find((each) => isIP(each) === 4) ?? addresses[0];
  if (!address || !addresses.every(isPublic)) throw new PublicFetchError("has no public address");
  return address;
}

function isPublic(text: string): boolean {
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}

function bare({ hostname }: URL): string {
  return hostname.replace(/^\[(.*)\]$/, "$1");
}

async function readText(chunks: AsyncIterable<Uint8Array> | Uint8Array[], maxBytes: number): Promise<string> {
  const read: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new PublicFetchError(`answered with more than ${maxBytes} bytes`);
    read.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(read));
}
