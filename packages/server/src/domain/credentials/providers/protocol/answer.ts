/** What a provider's endpoint said, whether or not that was a success. */
export interface Answer {
  status: number;
  /** Empty unless the body is a JSON object or array. */
  json: Record<string, unknown>;
  /** The provider's code for its refusal. */
  error?: string;
  /** For the log, after the endpoint's name: "answered 401 with invalid_client". */
  summary: string;
}

/** Words alone. A description may quote the request, secret and all, and some providers put one in place of the code. */
const ERROR_CODE = /^[A-Za-z]{1,24}([_ ][A-Za-z]{1,24}){0,7}$/;

export async function readAnswer(response: Response): Promise<Answer> {
  const { status, headers } = response;
  const body: unknown = await response.json().catch(() => undefined);
  const json = typeof body === "object" && body !== null ? (body as Answer["json"]) : {};
  // RFC 6749 section 5.2; Microsoft Graph's nesting; RFC 6750 section 3; and WeChat's and Discord's numbers.
  const error =
    errorCodeOf(json.error) ??
    errorCodeOf((json.error as Answer["json"] | null | undefined)?.code) ??
    errorCodeOf(/\berror="([^"]*)"/.exec(headers.get("WWW-Authenticate") ?? "")?.[1]) ??
    [json.errcode, json.code].filter((code) => code && Number.isSafeInteger(code)).map(String)[0];
  // Entra ID has one `error` for many causes, and tells them apart by number.
  const [number] = Array.isArray(json.error_codes) ? json.error_codes.filter(Number.isSafeInteger) : [];
  const summary = `answered ${status}${error ? ` with ${error}` : ""}${number ? ` (AADSTS${number})` : ""}`;
  return { status, json, error, summary };
}

/** Undefined for anything that is not safe to log. */
export function errorCodeOf(value: unknown): string | undefined {
  return typeof value === "string" && ERROR_CODE.test(value) ? value : undefined;
}

/** Both sides of a mismatch, in quotes, since the difference is often a last slash. */
export function describeMismatch(what: string, given: unknown, expected: string): string {
  const shown = given === undefined ? "missing" : JSON.stringify(given).slice(0, 256);
  return `${what} is ${shown}, not ${JSON.stringify(expected)}`;
}
