import { COLUMNS, type Column, columnKey, columnOf, keys, PROFILE_COLUMNS } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { type Fields, isBlank, isNested, listOf, textOf, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { EMAIL_LISTS, PHONE_LISTS, valueAt } from "./containers.ts";
import { findNodes, isPresent, type Node, take } from "./nodes.ts";

const MAY_BE_OBJECTS = [COLUMNS.username, COLUMNS.nickname, COLUMNS.password].flat();
const NAME_PARTS: Record<string, Column> = {
  first: "firstName",
  given: "firstName",
  last: "lastName",
  family: "lastName",
  full: "nickname",
  formatted: "nickname",
};
const ADDRESS = keys("address value email email_address number phone phone_number");
const VERIFIED = [...COLUMNS.verified, ...COLUMNS.emailVerified, ...COLUMNS.phoneVerified];
const PRIMARY = keys("primary is_primary default");
/** Users of Ory Kratos write these themselves. */
const SELF_WRITTEN = /(^|\.)traits\./i;

type Kind = "email" | "phone";

/** Fills the ordinary columns that the record lacks from its nested data, and returns all that is left of that. */
export function liftNested(draft: Draft): Node[] {
  const { fields } = draft;
  for (const key of MAY_BE_OBJECTS) {
    const value = unpack(fields.get(key));
    if (isObject(value) && isNested(value)) fields.release(key);
  }
  for (const kind of ["email", "phone"] as const) {
    const key = COLUMNS[kind].find((key) => isNested(unpack(fields.get(key))));
    const field = key === undefined ? undefined : fields.take([key]);
    if (field) readAddresses(draft, kind, listOf(field.value));
  }

  const nodes = findNodes(fields);
  for (const node of nodes) if (node.above && !node.isInList && isPresent(node)) liftValue(draft, node, nodes);
  for (const node of nodes) {
    const kind = EMAIL_LISTS.includes(node.key) ? "email" : PHONE_LISTS.includes(node.key) ? "phone" : undefined;
    if (!kind || node.isInList || !isOwn(node) || !isPresent(node)) continue;
    const items = listOf(node.value);
    take(fields, node, kind);
    for (const via of ["email", "phone"] as const) {
      const ofKind = items.filter((item) => (isObject(item) && item.via === "sms" ? "phone" : kind) === via);
      readAddresses(draft, via, ofKind, !SELF_WRITTEN.test(node.above));
    }
  }
  return nodes.filter(isPresent);
}

function isOwn({ scope }: Node): boolean {
  return scope === "own" || scope === "profile";
}

function lacks(fields: Fields, column: Column): boolean {
  return COLUMNS[column].every((key) => fields.get(key) === undefined) && !fields.isReserved(column);
}

function liftValue(draft: Draft, node: Node, nodes: Node[]): void {
  const { fields } = draft;
  const column =
    (Object.hasOwn(NAME_PARTS, node.key) && /(^|\.)name\.$/i.test(node.above) && NAME_PARTS[node.key]) ||
    columnOf(node.key);
  if (column === "roles" && node.scope === "own") {
    draft.nestedRoles.push(...listOf(node.value));
    take(fields, node, "roles");
  }
  // Keycloak and WordPress write single values as lists.
  const value = Array.isArray(node.value) && node.value.length === 1 ? node.value[0] : node.value;
  if (!column || isNested(value) || !lacks(fields, column) || !mayLift(node, column)) return;
  fields.set(column, value, node.path);
  if (node.scope !== "data") take(fields, node);
  if ((column !== "email" && column !== "phone") || SELF_WRITTEN.test(node.above)) return;
  const names = column === "email" ? [...COLUMNS.emailVerified, ...COLUMNS.verified] : COLUMNS.phoneVerified;
  const flag = nodes.find((other) => other.above === node.above && !other.isInList && names.includes(other.key));
  if (!flag || !lacks(fields, `${column}Verified`)) return;
  fields.set(`${column}Verified`, flag.value, flag.path);
  take(fields, flag);
}

function mayLift(node: Node, column: Column): boolean {
  // The name of an account may be a company's.
  if (node.key === "name" && node.scope === "own") return false;
  if (PROFILE_COLUMNS.some((name) => name === column)) return isOwn(node) || node.scope === "data";
  if (column === "email" || column === "username" || column === "phone") return isOwn(node);
  if (column === "createdAt" || column === "lastLoginAt")
    return isOwn(node) && !/password|credential/i.test(node.above);
  return node.scope === "own" && (column === "emailVerified" || column === "phoneVerified");
}

/** A user has one of each here: the one that a column names, or else the primary. The others go to `metadata`. */
function readAddresses({ fields, leftovers }: Draft, kind: Kind, items: unknown[], isTrusted = true): void {
  const primaryId = fields.take([`primary${kind === "email" ? "emailaddress" : "phonenumber"}id`], kind)?.value;
  const all = items
    .map((item): Values => (isObject(item) ? item : { address: item }))
    .map((item) => ({
      address: textOf(valueAt(item, ADDRESS)),
      verified: verifiedOf(item),
      isPrimary:
        /^(true|1)$/i.test(String(valueAt(item, PRIMARY))) || (primaryId !== undefined && item.id === primaryId),
    }))
    .filter(({ address }) => address);
  const named = textOf(COLUMNS[kind].map(fields.get).find(Boolean)).toLowerCase();
  const own = named
    ? all.find(({ address }) => address.toLowerCase() === named)
    : (all.find(({ isPrimary }) => isPrimary) ?? all.find(({ verified }) => verified === true) ?? all[0]);
  if (own && !named) fields.set(kind, own.address);
  if (own && isTrusted && lacks(fields, `${kind}Verified`)) fields.set(`${kind}Verified`, own.verified);
  const others = all.filter((other) => other !== own).map(({ address }) => address);
  leftovers.push({ name: kind === "email" ? "otherEmails" : "otherPhones", value: others });
}

/** Undefined if the item does not say. */
function verifiedOf(item: Values): unknown {
  const [flag, verification] = [valueAt(item, VERIFIED), valueAt(item, ["verification"])];
  if (flag !== undefined) return isBlank(flag) ? false : flag;
  if (verification === undefined) return undefined;
  return isObject(verification) && columnKey(textOf(verification.status)) === "verified";
}
