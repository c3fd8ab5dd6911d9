import type { Address } from "../runtime/methods.ts";

/** What was last typed as an email, username or phone, so that the next page need not ask again. Never put in a URL. */
export const typedLogin = { text: "" };

export function typedAddress(): Address {
  const text = typedLogin.text.trim();
  if (text.includes("@")) return { email: text };
  return /^[+＋\p{Nd}]/u.test(text) ? { phone: text } : {};
}
