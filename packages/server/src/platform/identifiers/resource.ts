// The guard compares audiences by the same rule.
export { canonicalResource } from "@tessera-auth/contract";
