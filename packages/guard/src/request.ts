export interface GuardRequest {
  method: string;
  /** Fetch's `Headers`, or Node's object with its names in lower case. */
  headers: Headers | Record<string, string | string[] | undefined>;
  /** The visitor's IP address, by which the service limits the creation of guests. */
  address?: string;
}

export function readHeader({ headers }: GuardRequest, name: string): string | undefined {
  const value = isFetchHeaders(headers) ? headers.get(name) : headers[name];
  return value?.toString() || undefined;
}

/** Not `instanceof`: some frameworks bring a class of their own. */
function isFetchHeaders(headers: GuardRequest["headers"]): headers is Headers {
  return typeof headers.get === "function";
}

export function readRequestId(request: GuardRequest): string {
  return /^[!-~]{1,128}$/.exec(readHeader(request, "x-request-id") ?? "")?.[0] ?? crypto.randomUUID();
}

export function isWrite({ method }: GuardRequest): boolean {
  return !["GET", "HEAD", "OPTIONS"].includes(method.toUpperCase());
}

/** A link, a form or the address bar. The browser follows the answer anywhere, with that host's cookies. */
export function isNavigation(request: GuardRequest): boolean {
  if (readHeader(request, "sec-fetch-mode") === "navigate") return true;
  const destination = readHeader(request, "sec-fetch-dest");
  if (destination) return destination === "document";
  // Plain http and crawlers send neither header. The exception is the default of Java's HttpURLConnection.
  return /^text\/html(?!, image\/gif)/i.test(readHeader(request, "accept") ?? "");
}

/** A navigation, an image or the like: no script sees the answer's headers, so nobody could adopt a guest. */
export function isPageView(request: GuardRequest): boolean {
  return (readHeader(request, "sec-fetch-dest") ?? "empty") !== "empty" || isNavigation(request);
}

export function withHeaders<Request extends GuardRequest>(request: Request, changes: Record<string, string>): Request {
  const { headers } = request;
  return { ...request, headers: { ...(isFetchHeaders(headers) ? Object.fromEntries(headers) : headers), ...changes } };
}
