/** React Native's URL only cuts the text up, so its origin can have capitals, a default port or the query in it. */
export function originOf(url: string): string {
  return new URL(url.toLowerCase()).origin.replace(/[?#].*/, "").replace(/^(https:.*):443$|^(http:.*):80$/, "$1$2");
}

export function parseUrl(option: string, text: string, base?: string): URL {
  try {
    // React Native's URL would append a whole address to the base, if its host is `my-laptop` or has a capital.
    const url = new URL(text, text.includes("://") ? undefined : base);
    if (/^https?:$/.test(url.protocol)) return url;
  } catch {
    // The error below names the option, which the platform's does not.
  }
  throw new TypeError(`${option} takes an http or https URL, not "${text}".`);
}
