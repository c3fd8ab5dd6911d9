/** What two spellings of one resource share: the case of scheme and host and a trailing slash do not count. */
export function canonicalResource(text: string): string | undefined {
  if (!/^https?:\/\/[^\s#]+$/i.test(text)) return undefined;
  // Not every runtime of the guard has `URL.parse`, and `URL.canParse` would parse it twice.
  try {
    const { username, password, origin, pathname, search } = new URL(text);
    return username || password ? undefined : origin + pathname.replace(/\/$/, "") + search;
  } catch {
    return undefined;
  }
}
