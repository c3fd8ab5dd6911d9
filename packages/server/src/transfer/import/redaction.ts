// Any cell may hold a password, after a shifted row or under a wrong header, and no test can tell one from a name.
// So a message points to a line and a column, and shows of the file only what this module lets through.

const MAX_SHOWN_LENGTH = 80;
const TOKEN_LENGTH = 32;
/** Stricter than what counts as an address, which `p@ssw0rd` does. */
const PLAIN_EMAIL = /^[^\s@]+@[^\s@]+\.\p{L}{2,}$/u;
const USUAL_NAMES = new Set(
  `admin administrator superadmin superuser owner manager staff moderator editor author contributor member viewer
  reader subscriber customer guest support developer apple azure bitbucket discord facebook gitlab keycloak linkedin
  microsoft oidc okta saml slack twitter`.split(/\s+/),
);

/** For the name of a column, or one from nested data, where no cell can slip to. */
export function quote(name: string): string {
  return `"${name.length > MAX_SHOWN_LENGTH ? `${name.slice(0, MAX_SHOWN_LENGTH)}…` : name}"`;
}

export function isPlainEmail(text: string): boolean {
  return text.length <= 254 && PLAIN_EMAIL.test(text);
}

/** Whether a cell holds a word that many systems have for a role or a provider. */
export function isUsualName(text: string): boolean {
  return USUAL_NAMES.has(text.toLowerCase());
}

/** Of a key such as `username ada` only the kind, unless it is a plain email. */
export function describeKey(key: string): string {
  const [kind = "", value = ""] = key.split(" ");
  return kind === "email" && isPlainEmail(value) ? key : kind;
}

/** Devices and sessions are often listed under their tokens, and people under their addresses. */
export function shownKey(key: string): string {
  return key.length < TOKEN_LENGTH && !key.includes("@") ? key : "…";
}
