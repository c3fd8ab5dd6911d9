import { document } from "@tessera-auth/contract/document";
import { COLUMNS, type Column, columnKey } from "../columns.ts";
import { type Draft, STATE, type Standing } from "../draft.ts";
import { EMPTY, type Field, isBlank, LEFT_OVER, textOf, toFields } from "../fields.ts";
import type { ImportOptions, Mapping, ValueMapping } from "../options.ts";
import { PROVIDER_NAMES } from "./containers.ts";
import { type Located, locate } from "./paths.ts";
import type { Unwrapped } from "./unwrap.ts";

const STANDINGS: Standing[] = ["active", "disabled", "deleted"];

export const MAP_TARGETS = [
  ...Object.keys(COLUMNS).filter((column) => column !== "verified" && column !== "anonymous"),
  ...["active", "disabled", "status"],
  ...PROVIDER_NAMES.filter((name) => document.components.schemas.BuiltInProviderId.enum.includes(name)),
];

/** The record as the operator's flags leave it. What they name is taken out before any format or guess can see it. */
export function toDraft({ values, paths }: Unwrapped, options: ImportOptions, now: Date): Draft {
  const { skippedColumns = [], valueMappings = [], mappings = [] } = options;
  const foundPaths: string[] = [];
  const pathOf = (name: string): string => paths?.get(name) ?? name;

  /** The report shows a path from the top of the record, although its wrappers are gone by now. */
  function find(path: string): Located | undefined {
    const lower = path.toLowerCase();
    const moved = [...(paths ?? [])].find(([, old]) =>
      `${lower}.`.replace("[", ".").startsWith(`${old.toLowerCase()}.`),
    );
    const found = locate(values, moved ? moved[0] + path.slice(moved[1].length) : path);
    if (found) foundPaths.push(path);
    return found;
  }

  function pull(path: string): Field | undefined {
    const found = find(path);
    found?.remove();
    const value = typeof found?.value === "string" ? found.value.trim() : found?.value;
    return found && { name: path, path, value };
  }

  const skipped: Field[] = [];
  // A path may lead into every item of a list, but one with an index would find the next item in its place.
  for (const path of skippedColumns)
    for (let field = pull(path); field; field = /[.[]\d/.test(path) ? undefined : pull(path)) skipped.push(field);
  const pulled: [key: string, field: Field | undefined][] = [];
  for (const { path } of [...valueMappings, ...mappings]) {
    if (!pulled.some(([key]) => key === columnKey(path))) pulled.push([columnKey(path), pull(path)]);
  }
  const fields = toFields(values, pathOf);
  const draft: Draft = {
    fields,
    options,
    now,
    remarks: { notes: [], tallies: [] },
    leftovers: [],
    standings: [],
    nestedRoles: [],
    foundPaths,
    passwordIds: undefined,
    isShort: false,
    hasTables: false,
  };
  for (const field of skipped) fields.ledger.push({ ...field, name: "", fate: "left out: --skip-column" });

  for (const [key, field] of pulled) {
    const isFor = ({ path }: { path: string }): boolean => columnKey(path) === key;
    const translation = valueMappings.find(isFor);
    const isSettled = field && translation && translate(draft, field, translation);
    const filled = field && !isSettled && !isBlank(field.value) ? field : undefined;
    if (field && !isSettled && !filled) fields.ledger.push({ ...field, fate: EMPTY });
    const targets = mappings.filter(isFor);
    for (const mapping of targets) place(draft, mapping, filled);
    if (filled && targets.length === 0) fields.add({ ...filled, name: unwrapped(filled.name, paths) });
  }
  return draft;
}

function unwrapped(path: string, paths: Unwrapped["paths"]): string {
  return [...(paths ?? [])].find(([, old]) => columnKey(old) === columnKey(path))?.[0] ?? path;
}

/** True if the value says whether the user may sign in, and needs no more reading. */
function translate({ fields, standings, leftovers }: Draft, field: Field, { values }: ValueMapping): boolean {
  const text = typeof field.value === "boolean" ? String(field.value) : textOf(field.value).toLowerCase();
  const given = values.get(text.replace(/^(\d+)\.0$/, "$1")) ?? (isBlank(field.value) ? undefined : values.get("*"));
  const standing = STANDINGS.find((name) => name === given?.toLowerCase());
  if (!standing) {
    field.value = given ?? field.value;
    return false;
  }
  standings.push(standing);
  fields.ledger.push({ ...field, fate: STATE });
  leftovers.push(field);
  return true;
}

function place({ fields }: Draft, { target }: Mapping, field: Field | undefined): void {
  if (target !== "metadata" && target in COLUMNS) fields.reserve(target as Column, field && { ...field });
  else if (!field) return;
  else if (target === "metadata") fields.add({ ...field, isData: true }, LEFT_OVER);
  else fields.add({ ...field, name: PROVIDER_NAMES.includes(target) ? `${target}_sub` : target });
}
