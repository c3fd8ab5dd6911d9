import { methodNeedsOf } from "../../packages/contract/src/method-needs.ts";
import type { Policy } from "../../packages/contract/src/policy.ts";
import { type Place, report } from "./change.ts";
import { isSame, missingFrom } from "./node.ts";
import { all, code, either } from "./text.ts";

/** Who may call, as the end of a sentence. */
export function describeCallers(policy: Policy): string {
  if (policy.credential === "none") return "anyone";
  const { schemes, permissions, permissionsForOthers, recentSignIn } = policy;
  const holders = policy.protocol ? "apps" : policy.guests ? "users and guests" : "signed-in users";
  return [
    `${policy.credential === "optional" ? `anyone, optionally as ${holders}` : holders} (${either(schemes.map(code))})`,
    permissions.length > 0 && `with ${all(permissions.map(code))}`,
    permissionsForOthers.length > 0 && `with ${all(permissionsForOthers.map(code))} to act on another user`,
    recentSignIn && `after a recent sign-in${describeOccasion(recentSignIn)}`,
    policy.recentFactor && `after a recent second factor${describeOccasion(policy.recentFactor)} on their own account`,
    policy.allowExpired && "even with an expired token",
  ]
    .filter(Boolean)
    .join(", ");
}

export function compareAccess(place: Place, before: Policy, after: Policy): void {
  if (before.protocol !== after.protocol) {
    report(
      place,
      "breaking",
      `${after.protocol ? "now" : "no longer"} speaks OAuth, which changes the shape of its failures`,
    );
  }
  compareMethods(place, describeMethods(before), describeMethods(after));
  if (before.credential === "none" || after.credential === "none") {
    // An optional credential counts as tighter than none: a stale token that was ignored is now refused.
    if (after.credential !== "none") report(place, "tightened", `was public, and is now for ${describeCallers(after)}`);
    if (before.credential !== "none")
      report(place, "loosened", `is now **public**. It was for ${describeCallers(before)}`);
    return;
  }
  if (before.credential !== after.credential) {
    if (after.credential === "required") report(place, "tightened", "now needs a credential");
    else report(place, "loosened", "is now **public**: the credential has become optional");
  }
  for (const scheme of missingFrom(after.schemes, before.schemes)) {
    report(place, "tightened", `no longer accepts ${code(scheme)}`);
  }
  for (const scheme of missingFrom(before.schemes, after.schemes))
    report(place, "loosened", `now accepts ${code(scheme)}`);
  comparePermissions(place, before.permissions, after.permissions, "");
  comparePermissions(place, before.permissionsForOthers, after.permissionsForOthers, " to act on another user");
  compareAdmission(place, before.guests, after.guests, "guests");
  compareAdmission(place, before.allowExpired, after.allowExpired, "expired tokens and ended sessions");
  compareNeed(place, before.recentSignIn, after.recentSignIn, "a recent sign-in");
  compareNeed(
    place,
    before.recentFactor ?? false,
    after.recentFactor ?? false,
    "a recent second factor of an account that has one",
  );
  if (!!before.grantsPermissions !== !!after.grantsPermissions) {
    const [kind, verb] = after.grantsPermissions
      ? (["tightened", "now"] as const)
      : (["loosened", "no longer"] as const);
    report(
      place,
      kind,
      `${verb} needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions`,
    );
  }
}

function describeMethods(policy: Policy): string[] {
  return methodNeedsOf(policy).map(
    ({ field, anyOf }) => `the method ${either(anyOf.toSorted().map(code))}${field ? ` to send ${code(field)}` : ""}`,
  );
}

function compareMethods(place: Place, before: string[], after: string[]): void {
  for (const need of missingFrom(before, after)) report(place, "tightened", `now needs ${need}`);
  for (const need of missingFrom(after, before)) report(place, "loosened", `no longer needs ${need}`);
}

function comparePermissions(place: Place, before: readonly string[], after: readonly string[], purpose: string): void {
  for (const name of missingFrom(before, after)) report(place, "tightened", `now needs ${code(name)}${purpose}`);
  for (const name of missingFrom(after, before)) report(place, "loosened", `no longer needs ${code(name)}${purpose}`);
}

function compareAdmission(place: Place, before: boolean, after: boolean, whom: string): void {
  if (before && !after) report(place, "tightened", `no longer admits ${whom}`);
  if (after && !before) report(place, "loosened", `now admits ${whom}`);
}

function compareNeed(place: Place, before: Policy["recentSignIn"], after: Policy["recentSignIn"], need: string): void {
  if (isSame(before, after)) return;
  if (after === true) report(place, "tightened", `now always needs ${need}`);
  else if (before === true) {
    report(place, "loosened", `no longer needs ${need}${after ? `, except${describeOccasion(after)}` : ""}`);
  } else {
    const [added, dropped] = [missingFrom(before || [], after || []), missingFrom(after || [], before || [])];
    if (added.length > 0) report(place, "tightened", `now needs ${need}${describeOccasion(added)}`);
    if (dropped.length > 0) report(place, "loosened", `no longer needs ${need}${describeOccasion(dropped)}`);
  }
}

function describeOccasion(fields: true | readonly string[]): string {
  return fields === true ? "" : ` to set ${either(fields.map(code)) || "no field"}`;
}
