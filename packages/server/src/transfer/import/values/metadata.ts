import { document } from "@tessera-auth/contract/document";
import { COLUMNS } from "../columns.ts";
import type { Draft, Leftover } from "../draft.ts";
import { EMPTY, type Field, isBlank, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { pairOf } from "../records/containers.ts";
import { MAX_DEPTH } from "../records/nodes.ts";
import { quote, shownKey } from "../redaction.ts";
import { isSecretName, isSecretValue, MAX_METADATA_LENGTH } from "./secrets.ts";

const { maxProperties } = document.components.schemas.Metadata;

/** Everything that has no field of its own, except what may be a secret: users can read their metadata. */
export function readMetadata({ fields, leftovers, remarks }: Draft, oldId: string | undefined): Values {
  const own = fields.take(COLUMNS.metadata);
  const ownValue = unpack(own?.value);
  const spread = isObject(ownValue)
    ? Object.entries(ownValue).map(([name, value]) => ({ name, value, path: `${own?.path}.${shownKey(name)}` }))
    : (own ?? []);
  const others = [...leftovers, ...fields.rest()].filter(({ value }) => !isBlank(unpack(value)));
  const kept = new Map<string, unknown>(oldId === undefined ? [] : [["importedId", storable(oldId)]]);
  let length = 0;
  /** The fates of what the current column holds. */
  let fates: [path: string, fate: string][] = [];

  function leaveOut(value: unknown, path: string, why: string): undefined {
    if (!isBlank(value)) remarks.tallies.push(`Left out ${quote(path)}, which ${why}`);
    fates.push([path, isBlank(value) ? EMPTY : `left out: ${why}`]);
  }

  function clean({ name, value }: Field, path: string, depth: number): unknown {
    // Whether something is switched on gives no secret away.
    if (typeof value !== "boolean" && (isSecretName(name) || isSecretValue(value)))
      return leaveOut(value, path, "may be a secret");
    if (depth > MAX_DEPTH) return leaveOut(value, path, "is nested too deeply");
    if (typeof value !== "object" || isBlank(value)) {
      fates.push([path, "metadata"]);
      return typeof value === "string" ? storable(value) : value;
    }
    if (Array.isArray(value)) return value.flatMap((item) => cleanItem(item, path, depth + 1));
    return cleanObject(value as Values, path, depth);
  }

  /** A pair's name says what its value is, so the two stay or go together. */
  function cleanItem(item: unknown, path: string, depth: number): unknown[] {
    const pair = pairOf(item);
    if (!pair) return [clean({ name: "", value: item }, isObject(item) ? `${path}[]` : path, depth) ?? null];
    const kept = cleanObject(item as Values, path, depth);
    return kept ? [kept] : [];
  }

  function cleanObject(values: Values, path: string, depth: number): Values | undefined {
    const pair = pairOf(values);
    const pairPath = pair && `${path}.${shownKey(pair.name)}`;
    if (pair && pairPath && (isSecretName(pair.name) || isSecretValue(values[pair.valueKey])))
      return leaveOut(values[pair.valueKey], pairPath, "may be a secret");
    return Object.fromEntries(
      Object.entries(values).map(([key, item]) => {
        // The word `key` in a pair's `meta_key` marks no secret, and JSON inside text can hide one.
        const inner = { name: pair && item === pair.name ? "" : key, value: unpack(item) };
        return [storable(key), clean(inner, `${path}.${shownKey(key)}`, depth + 1)];
      }),
    );
  }

  function keep(field: Leftover): boolean {
    const value = clean({ name: field.name, value: unpack(field.value) }, field.name, 1);
    if (field.misfit)
      remarks.notes.push(
        `${field.name} ${field.misfit}, and is ${value === undefined ? "left out" : "kept in metadata"}`,
      );
    if (value === undefined) return true;
    let key = storable(field.name);
    while (kept.has(key)) key += "_";
    const added = key.length + JSON.stringify(value).length;
    if (kept.size >= maxProperties || length + added > MAX_METADATA_LENGTH) {
      remarks.notes.push(`${quote(field.name)} is left out, since metadata has no room for it`);
      return false;
    }
    length += added;
    kept.set(key, value);
    remarks.tallies.push(`Kept ${quote(key)} in metadata`);
    return true;
  }

  for (const field of own ? [spread, others].flat() : others) {
    fates = [];
    if (!keep(field)) fates = [[field.name, "left out: metadata has no room"]];
    if (field.path === undefined) continue;
    for (const [path, fate] of fates) fields.note(field.path + path.slice(field.name.length), fate);
  }
  return Object.fromEntries(kept);
}

/** PostgreSQL holds neither a NUL nor half a surrogate pair. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}
