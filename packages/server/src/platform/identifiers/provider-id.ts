import { document } from "@tessera-auth/contract/document";

const { BuiltInProviderId, NamedProviderId } = document.components.schemas;
const NAMED = new RegExp(NamedProviderId.pattern);

/** A built-in provider, or one that `OIDC_PROVIDERS` could name. It need not be turned on. */
export function isProviderId(text: string): boolean {
  return BuiltInProviderId.enum.includes(text) || (text.length <= NamedProviderId.maxLength && NAMED.test(text));
}
