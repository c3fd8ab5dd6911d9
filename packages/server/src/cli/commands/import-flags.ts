import { document } from "@tessera-auth/contract/document";
import type { FirebaseParameters } from "../../platform/crypto/imported/firebase.ts";
import { isProviderId } from "../../platform/identifiers/provider-id.ts";
import { columnKey, columnOf } from "../../transfer/import/columns.ts";
import { FORMAT_NAMES, type ImportOptions, type Mapping, type ValueMapping } from "../../transfer/import/options.ts";
import { MAP_TARGETS } from "../../transfer/import/records/to-draft.ts";
import { CommandError } from "../command-error.ts";

export interface ImportFlags
  extends Pick<ImportOptions, "dryRun" | "passwords" | "encoding" | "dates" | "assumeVerified" | "fillMissing"> {
  format?: string;
  firebaseSignerKey?: string;
  firebaseSaltSeparator: string;
  firebaseRounds: string;
  firebaseMemCost: string;
  role?: string[];
  provider?: string[];
  skipColumn?: string[];
  with?: string[];
  map?: string[];
  mapValue?: string[];
}

export function toImportOptions(flags: ImportFlags): ImportOptions {
  const { dryRun, passwords, dates, assumeVerified, fillMissing, role = [], provider = [], skipColumn = [] } = flags;
  const roles = new Map<string, string[]>();
  for (const [old, name] of role.map((text) => toPair("--role", text)))
    roles.set(old, [...(roles.get(old) ?? []), name]);
  const providers = new Map(provider.map((text) => toPair("--provider", text)));
  if (![...providers.values()].every(isProviderId)) {
    const names = document.components.schemas.BuiltInProviderId.enum.join(", ");
    throw new CommandError(`The new name in --provider must be one of ${names}, or oidc-NAME.`);
  }
  const mappings = (flags.map ?? []).map(toMapping);
  const lists = mappings.filter(({ target }) => target === "users").map(({ path }) => path);
  return {
    dryRun,
    passwords,
    dates,
    roles,
    providers,
    format: flags.format === undefined ? undefined : oneOf("--format", flags.format.toLowerCase(), FORMAT_NAMES),
    encoding: flags.encoding && toEncoding(flags.encoding),
    firebase: toFirebase(flags),
    skippedColumns: skipColumn,
    tables: flags.with,
    mappings: mappings.filter(({ target }) => target !== "users"),
    lists: lists.length > 0 ? lists : undefined,
    valueMappings: toValueMappings(flags.mapValue ?? []),
    assumeVerified,
    fillMissing,
  };
}

function oneOf<Name extends string>(what: string, given: string, names: readonly Name[]): Name {
  const name = names.find((name) => name === given);
  if (!name) throw new CommandError(`${what} must be one of ${names.join(", ")}.`);
  return name;
}

function toPair(flag: string, text: string): [old: string, name: string] {
  const [, old, name] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!old || !name) throw new CommandError(`${flag} must be OLD=NEW: the name in the file, and the name here.`);
  return [old.trim().toLowerCase(), name.trim()];
}

/** A field may be named as any column that would fill it, so `password_hash` is `password`. */
function toMapping(text: string): Mapping {
  const [, field, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!field || !path) throw new CommandError("--map must be FIELD=PATH, such as email=traits.email.");
  const key = columnKey(field).replace(/^is(?=active|disabled)/, "");
  const targets = [...MAP_TARGETS, "users"];
  const column = columnOf(key) === "verified" ? "emailVerified" : columnOf(key);
  const target = targets.find((name) => [key, key.replace(/id$/, "")].includes(name.toLowerCase())) ?? column ?? field;
  return { target: oneOf("The field in --map", target, targets), path: path.trim() };
}

function toValueMappings(texts: string[]): ValueMapping[] {
  const mappings = new Map<string, ValueMapping>();
  for (const text of texts) {
    // A column's name may have a colon, as Cognito's do.
    const [, path, old, value] = /^([^=]+):([^:]*)=([^=]*)$/.exec(text)?.map((part) => part.trim()) ?? [];
    if (!path || old === undefined || value === undefined)
      throw new CommandError("--map-value must be PATH:OLD=NEW, such as status:0=disabled.");
    const mapping = mappings.get(columnKey(path)) ?? { path, values: new Map() };
    mapping.values.set(old.toLowerCase(), value);
    mappings.set(columnKey(path), mapping);
  }
  return [...mappings.values()];
}

function toEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new CommandError("--encoding must name a code page, such as windows-1252, windows-1251, gbk or shift_jis.");
  }
}

function toFirebase(flags: ImportFlags): FirebaseParameters | undefined {
  if (!flags.firebaseSignerKey) return undefined;
  function checked(flag: string, value: string, pattern: RegExp, expected: string): string {
    if (!pattern.test(value))
      throw new CommandError(`--firebase-${flag} must be ${expected}, as Firebase's console shows it.`);
    return value;
  }
  return {
    signerKey: checked("signer-key", flags.firebaseSignerKey, /^[\w+/-]{86}(==)?$/, "64 bytes in base64"),
    saltSeparator: checked("salt-separator", flags.firebaseSaltSeparator, /^[\w+/-]*=*$/, "base64"),
    rounds: Number(checked("rounds", flags.firebaseRounds, /^[1-8]$/, "a number from 1 to 8")),
    memCost: Number(checked("mem-cost", flags.firebaseMemCost, /^([1-9]|1[0-4])$/, "a number from 1 to 14")),
  };
}
