import type { Settings } from "../../../../platform/config/settings.ts";
import { isSafeEndpoint } from "../../../../platform/identifiers/url.ts";
import { addSeconds } from "../../../../platform/runtime/clock.ts";
import type { Services } from "../../../../platform/runtime/context.ts";
import { fetchOutgoing } from "../../../../platform/runtime/outgoing.ts";
import { type Answer, readAnswer } from "./answer.ts";
import { ProviderError } from "./errors.ts";

export type ProviderServices = Pick<Services, "settings" | "clock" | "log">;

type Init = Pick<RequestInit, "method" | "headers" | "body">;

/** Every request to one provider. Failing to get an answer throws `OAUTH2_ENDPOINT_ERROR`. */
export interface Remote {
  fetch(url: string, init?: Init): Promise<Response>;
  /** Known to this instance alone, and forgotten after a minute. */
  primaryIsDown(): boolean;
}

const DOWN_SECONDS = 60;
const MAX_ANSWER_BYTES = 1024 * 1024;

/** `reserves` maps an endpoint to the one that stands in for it. Each fails over by itself. */
export function createRemote(
  { settings, clock, log }: ProviderServices,
  reserves: Record<string, string> = {},
): Remote {
  const downUntil = new Map<string, Date>();
  const isDown = (url: string): boolean => (downUntil.get(url) ?? new Date(0)) > clock.now();

  return {
    async fetch(primary, init = {}) {
      const urls = [...new Set([primary, reserves[primary] ?? primary])];
      let cause: unknown;
      for (const url of isDown(primary) ? urls.reverse() : urls) {
        try {
          const response = await fetchWhole(settings, url, init);
          downUntil.delete(url);
          return response;
        } catch (err) {
          cause = err;
          log.warn({ err, url: withoutQuery(url) }, "a provider's endpoint failed");
          if (url in reserves) downUntil.set(url, addSeconds(clock.now(), DOWN_SECONDS));
        }
      }
      throw new ProviderError("OAUTH2_ENDPOINT_ERROR", `no answer from ${urls.map(withoutQuery).join(" or ")}`, {
        cause,
      });
    },
    primaryIsDown: () => Object.keys(reserves).some(isDown),
  };
}

/** WeChat takes the client's secret and the access token in the query. */
function withoutQuery(url: string): string {
  return url.replace(/\?.*/s, "");
}

/** The body is read here, so that an answer that stalls half-way fails over too. A 4xx is an answer. */
async function fetchWhole(settings: Settings, url: string, { method, body, headers }: Init): Promise<Response> {
  if (!isSafeEndpoint(url)) throw new Error("It is neither https nor on loopback");
  const sent = new Headers(headers);
  sent.set("User-Agent", "Tessera");
  if (!sent.has("Accept")) sent.set("Accept", "application/json");
  const signal = AbortSignal.timeout(settings.OAUTH2_REQUEST_TIMEOUT * 1000);
  const response = await fetchOutgoing(settings, url, { method, body, headers: sent, signal });
  const bytes = response.body && (await readBounded(response.body));
  const whole = new Response(bytes, { status: response.status, headers: response.headers });
  if (response.status >= 500) throw new Error(`It ${(await readAnswer(whole)).summary}`);
  return whole;
}

/** Leaving the loop cancels the stream. One that was merely abandoned would fail later, with nobody to catch it. */
async function readBounded(body: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const chunk of body) {
    sizeBytes += chunk.length;
    if (sizeBytes > MAX_ANSWER_BYTES) throw new Error("Its answer is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function fetchProfile(remote: Remote, url: string, accessToken: string): Promise<Answer["json"]> {
  const response = await remote.fetch(url, { headers: { Authorization: `Bearer ${accessToken}` } });
  const { status, json, summary } = await readAnswer(response);
  if (status === 200 && Object.keys(json).length > 0) return json;
  // A limit on the rate says nothing about this person, who should be told to try again.
  const code = status === 429 ? "OAUTH2_ENDPOINT_ERROR" : "OAUTH2_USERINFO_ERROR";
  throw new ProviderError(code, `${withoutQuery(url)} ${summary}, and gave no profile`);
}
