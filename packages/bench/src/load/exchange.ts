export const HOST = "127.0.0.1";

/** Status 0 stands for no answer, with the reason as the body. */
export interface Answer {
  status: number;
  body: string;
  /** The status line and the headers. */
  head?: string;
}

export interface Exchange {
  request: Buffer;
  /** Called exactly once for each request, so it may carry a token over to the next one. */
  judge(answer: Answer): boolean;
}

export interface Load {
  port: number;
  next(): Exchange;
}

export interface Route {
  method: string;
  path: string;
}

export function buildRequest(port: number, { method, path }: Route, headers: string[], content?: object): Buffer {
  const isForm = content instanceof URLSearchParams;
  const type = isForm ? "application/x-www-form-urlencoded" : "application/json";
  const body = isForm ? content.toString() : (JSON.stringify(content) ?? "");
  const lines = [`${method} ${path} HTTP/1.1`, `Host: ${HOST}:${port}`, "User-Agent: bench", ...headers];
  if (content) lines.push(`Content-Type: ${type}`, `Content-Length: ${Buffer.byteLength(body)}`);
  return Buffer.from(`${lines.join("\r\n")}\r\n\r\n${body}`);
}

/** Correct means 200 with every one of these in the body. Searching costs the generator less than parsing would. */
export function expectText(request: Buffer, ...texts: string[]): Exchange {
  return { request, judge: ({ status, body }) => status === 200 && texts.every((text) => body.includes(text)) };
}

/** Correct means 200 with `text` in the body, and a value of `field` that no earlier answer had. */
export function expectFresh(request: Buffer, field: string, text: string): Exchange {
  const seen = new Set<string>();
  return {
    request,
    judge({ status, body }) {
      const value = stringField(body, field);
      if (status !== 200 || !value || seen.has(value) || !body.includes(text)) return false;
      // A copy, since a slice would keep its whole answer in memory.
      seen.add(Buffer.from(value).toString());
      return true;
    },
  };
}

export function stringField(json: string, name: string): string | undefined {
  const opening = `"${name}":"`;
  const start = json.indexOf(opening);
  return start < 0 ? undefined : json.slice(start + opening.length, json.indexOf('"', start + opening.length));
}

export function inRotation(port: number, exchanges: Exchange[]): Load {
  let sent = 0;
  return { port, next: () => exchanges[sent++ % exchanges.length] as Exchange };
}
