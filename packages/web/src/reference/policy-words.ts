import type { Policy } from "@tessera-auth/contract";
import { methodNeedsOf } from "@tessera-auth/contract/document";
import type { OpenApi, Operation } from "./openapi.ts";

const UNITS = [
  ["day", 86400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** Who may call an operation, its limit and its error codes, in Markdown. */
export function describePolicy(document: OpenApi, operation: Operation, policy: Policy): string {
  return [
    ["**Who may call.**", describeCallers(document, policy), ...describeMethods(policy)].join(" "),
    `**Limit.** ${describeLimit(document, policy)}`,
    describeErrors(document, operation, policy),
  ].join("\n\n");
}

function describeCallers(document: OpenApi, policy: Policy): string {
  const { credential, guests, permissions, permissionsForOthers, recentSignIn, allowExpired } = policy;
  if (credential === "none") return "Anyone, without signing in.";
  if (policy.schemes.every((scheme) => scheme === "apiKeyAuth")) return "Whoever has an API key.";
  if (policy.schemes.includes("appAuth")) return "An app, by its client id and, unless it is public, its secret.";
  if (policy.schemes.includes("appTokenAuth")) return "Whoever holds an access token that was issued to an app.";
  const needing = (names: readonly string[]): string =>
    list(names.map((name) => `\`${name}\` (${asClause(document["x-permissions"][name] ?? "")})`));
  const who = guests ? "signed-in user or guest" : "signed-in user";
  const fields = Array.isArray(recentSignIn) ? recentSignIn.map((name) => `\`${name}\``) : [];
  const sentences = [
    credential === "optional" && `Anyone. A ${who} is recognised ${describeSchemes(policy)}.`,
    credential === "required" && permissions.length === 0 && `Any ${who}, ${describeSchemes(policy)}.`,
    permissions.length > 0 && `A ${who} who has ${needing(permissions)}, ${describeSchemes(policy)}.`,
    policy.schemes.includes("apiKeyAuth") &&
      `So may an API key${permissions.length > 0 ? " that holds the same" : ""}.`,
    permissionsForOthers.length > 0 && `Naming another user's \`userId\` needs ${needing(permissionsForOthers)}.`,
    recentSignIn === true && "The sign-in must be recent.",
    fields.length > 0 && `Setting ${list(fields, "disjunction")} needs a recent sign-in.`,
    describeRecentFactor(policy),
    policy.grantsPermissions &&
      "Granting one of Tessera's own permissions needs a recent sign-in, with your second factor if you have one.",
    allowExpired && "The token may have expired.",
    policy.errorCodes.includes("AUTH_CSRF_INVALID") && "A call by cookie needs `X-CSRF-Token`.",
  ];
  return sentences.filter(Boolean).join(" ");
}

function describeRecentFactor({ recentFactor }: Policy): string | undefined {
  if (!recentFactor) return undefined;
  const action =
    recentFactor === true
      ? "this"
      : `setting ${list(
          recentFactor.map((name) => `\`${name}\``),
          "disjunction",
        )}`;
  return `On your own account, if it has an authenticator app, ${action} needs a recent second factor or passkey.`;
}

function describeMethods(policy: Policy): string[] {
  return methodNeedsOf(policy).map(({ field, anyOf }) => {
    const methods = list(
      anyOf.map((name) => `\`${name}\``),
      "disjunction",
    );
    return `${field ? `Sending \`${field}\`` : "It"} needs ${methods} in \`SIGN_IN_METHODS\`.`;
  });
}

function describeSchemes({ schemes }: Policy): string {
  const names = schemes
    .filter((scheme) => scheme !== "apiKeyAuth")
    .map((scheme) => (/cookie/i.test(scheme) ? "cookie" : scheme === "bearerAuth" ? "bearer token" : `\`${scheme}\``));
  return `by ${list([...new Set(names)], "disjunction")}`;
}

function describeLimit(document: OpenApi, { rateLimit, credential, schemes }: Policy): string {
  const limit = document["x-rate-limits"][rateLimit];
  if (!limit) return "None on the number of calls.";
  const [unit, seconds] = UNITS.find(([, size]) => limit.windowSeconds % size === 0) ?? UNITS[3];
  const count = limit.windowSeconds / seconds;
  const window = count === 1 ? `per ${unit}` : `per ${count} ${unit}s`;
  const sessionLimit = credential !== "none" && limit.perSession?.toLocaleString("en");
  const perSession = sessionLimit ? `, and ${sessionLimit} from one session` : "";
  const calls = limit.perAddress
    ? `${limit.perAddress.toLocaleString("en")} calls ${window} from one network address${perSession}`
    : `${sessionLimit} calls ${window} from one session`;
  const keyLimit = schemes.includes("apiKeyAuth") && limit.perKey?.toLocaleString("en");
  const perKey = keyLimit ? ` An API key has ${keyLimit} of its own.` : "";
  return `${calls}. All \`${rateLimit}\` operations count together.${perKey}`;
}

/** The operation's own codes come first, and those that follow from its policy are folded away. */
function describeErrors(document: OpenApi, operation: Operation, { errorCodes, protocol }: Policy): string {
  const own = operation["x-error-codes"] ?? [];
  const common = errorCodes.filter((code) => !own.includes(code));
  const lines = (codes: readonly string[]): string =>
    document.components.schemas.ErrorCode.oneOf
      .filter((code) => codes.includes(code.const))
      .map((code) => `- \`${protocol ? code["x-oauth-error"] : code.const}\` (${code["x-status"]}) ${code.description}`)
      .join("\n");
  return [
    own.length > 0 ? `**Errors.**\n\n${lines(own)}` : "**Errors.** Only the common ones.",
    `<details><summary>${common.length} common errors</summary>\n\n${lines(common)}\n\n</details>`,
  ].join("\n\n");
}

function list(items: string[], type: Intl.ListFormatType = "conjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(items);
}

function asClause(sentence: string): string {
  return sentence.replace(/\.$/, "").replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}
