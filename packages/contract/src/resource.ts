/** What two spellings of one resource share: the case of scheme and host and a trailing slash do not count. */
export function canonicalResource(text: string): string | undefined {
  const url = /^https?:\/\/[^\s#]+$/i.test(text) && URL.canParse(text) ? new URL(text) : null;
  return url && !url.username && !url.password ? url.origin + url.pathname.replace(/\/$/, "") + url.search : undefined;
}
