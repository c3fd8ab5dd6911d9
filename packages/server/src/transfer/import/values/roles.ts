import { USER_ROLE } from "../../../domain/roles/built-in.ts";
import { COLUMNS, keys } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { type Field, listOf, objectOf, textOf, unpack } from "../fields.ts";
import { valueAt } from "../records/containers.ts";
import { isUsualName, quote } from "../redaction.ts";
import { readFlag } from "./flags.ts";

const ROLE_FLAGS = keys("is_admin is_staff is_superuser is_super_admin");
const ROLE_NAME = keys("name role role_name group_name role_id group_id");

/** Nothing in a file grants a role by itself: only the operator's mapping does. */
export function readRoles({ fields, options, remarks, leftovers, nestedRoles }: Draft): string[] {
  const columns = fields.takeAll(COLUMNS.roles);
  const listed = [...columns.flatMap(({ value }) => listOf(value)), ...nestedRoles];
  const flagged = ROLE_FLAGS.filter((key) => readFlag(fields.take([key], "roles"))).map((key) =>
    key.slice("is".length),
  );
  const names = new Set([
    ...listed.map((role) => textOf(Array.isArray(role) ? role[0] : role) || textOf(valueAt(objectOf(role), ROLE_NAME))),
    ...flagged,
  ]);
  const granted = new Set([USER_ROLE]);
  const unmapped: string[] = [];
  for (const name of names) {
    const mapped = options.roles?.get(name.toLowerCase());
    for (const role of mapped ?? []) granted.add(role);
    if (!mapped && name && name.toLowerCase() !== USER_ROLE) unmapped.push(name);
  }
  if (unmapped.length > 0) leftovers.push({ name: "importedRoles", value: unmapped });
  for (const name of unmapped)
    remarks.tallies.push(`${describeRole(name, columns)} not granted, since no --role maps it`);
  return [...granted];
}

function describeRole(name: string, columns: Field[]): string {
  const isIn = ({ value }: Field): boolean => typeof unpack(value) !== "object" && textOf(value).includes(name);
  const cell = isUsualName(name) ? undefined : columns.find(isIn);
  return cell ? `A role in the column ${quote(cell.name)}` : `Role ${quote(name)}`;
}
