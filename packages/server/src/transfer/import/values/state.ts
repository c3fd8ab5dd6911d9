import { COLUMNS, columnKey, keys } from "../columns.ts";
import { type Draft, STATE, type Standing } from "../draft.ts";
import { type Doubt, Rejection } from "../errors.ts";
import { isBlank, isNested, listOf, textOf } from "../fields.ts";
import { isObject } from "../files/row.ts";
import { mark, type Node, take } from "../records/nodes.ts";
import { ACCOUNT_CONTROL, type Meaning, meaningOf } from "./bar-names.ts";
import { ACTIVE, BARRED, DISABLED, PLACES } from "./bar-words.ts";
import { parseTime } from "./dates.ts";
import { isNo, parseFlag, readFlag } from "./flags.ts";

const DELETED = /^(deleted|removed)$/;
/** Of no harm in a message, since nobody has them as a password. */
const SHOWN =
  /^(-?\d{1,3}|true|false|[a-z]|yes|no|unknown|expired|cancell?ed|rejected|paused|trial|dormant|restricted|hold|review)$/i;
/** Only these leave no doubt that the account is gone. After another, such as `removed_at`, an admin may want it back. */
const DELETIONS = keys("deleted is_deleted deleted_at");
const LABELS = [...COLUMNS.roles, ...keys("flags tags labels restrictions status statuses")];
const STATUS_PARTS = keys("value name code type label current");
const SETTINGS = /^(settings|preferences|prefs|options)\.$/i;
const ADDRESS = keys("city zip zip_code postcode postal_code country street address address1 town");
const PLACE = /^([A-Z]{2,3}|(North|South|West|New) .*)$/;
/** Active Directory's ACCOUNTDISABLE. */
const DISABLED_BIT = 2;

/** Undefined if the field turns out to say nothing about it. */
type Reading = Standing | "unclear" | "either day" | undefined;

export interface State {
  standing: Standing | "anonymous";
  /** They matter only for a user whom nothing else bars. */
  doubts: Doubt[];
}

/** Fails safe: any field that bars the user disables them, and one that may do so is never passed over. */
export function readState(draft: Draft, nodes: Node[]): State {
  const { fields } = draft;
  const standings = [...draft.standings];
  const doubts: Doubt[] = [];
  const meant: { node: Node; meaning: Meaning }[] = [];
  for (const node of nodes) {
    const meaning = meaningAt(node);
    if (meaning) meant.push({ node: asSingle(node), meaning });
  }

  for (const { node, meaning } of meant) {
    const isExplained = (): boolean =>
      meant.some(
        (other) =>
          other.meaning.kind !== "trace" &&
          !isNested(other.node.value) &&
          (meaning.kind === "trace" || other.node.parent === node),
      ) ||
      (meaning.kind === "trace" && fields.blanks.some(meaningOf));
    const reading =
      meaning.kind === "trace" || isNested(node.value)
        ? readTrace(node, meaning, isExplained)
        : read(draft, node, meaning);
    if (reading === undefined) continue;
    if (reading === "unclear" || reading === "either day" || (reading !== "active" && !meaning.isSure)) {
      const text = typeof node.value === "boolean" ? String(node.value) : textOf(node.value);
      const isShown = SHOWN.test(text) || readWord(columnKey(text)) !== undefined;
      doubts.push({ path: node.path, value: isShown ? text : undefined, needsDates: reading === "either day" });
    } else standings.push(reading);
    // A plain flag has said all that it has to say. A status or the end of a ban is worth keeping.
    const isSpent =
      !node.above &&
      node.value === node.field.value &&
      meaning.isSure &&
      meaning.kind !== "status" &&
      (reading === "active" || meaning.kind === "bars" || meaning.kind === "admits");
    (isSpent ? take : mark)(fields, node, STATE);
  }

  const isBar = (label: unknown): boolean => BARRED.has(columnKey(textOf(label)));
  if (LABELS.some((key) => listOf(fields.get(key)).some(isBar)) || draft.nestedRoles.some(isBar))
    standings.push("disabled");
  if (standings.includes("deleted")) return { standing: "deleted", doubts };
  if (fields.takeAll(COLUMNS.anonymous, STATE).some(readFlag)) return { standing: "anonymous", doubts };
  return { standing: standings.includes("disabled") ? "disabled" : "active", doubts };
}

/** Those who no longer or never had an account are rejected. */
export function isActive({ standing }: State): boolean {
  if (standing === "deleted") throw new Rejection("the user was deleted");
  if (standing === "anonymous") throw new Rejection("the user is anonymous");
  return standing === "active";
}

function meaningAt({ name, key, above, scope, isInList }: Node): Meaning | undefined {
  if (isInList || (scope === "other" && !SETTINGS.test(above))) return undefined;
  // In `ban: {until}`, `lockout: {enabled}` and `status: {code}` the two names make one.
  const outer = above.slice(above.lastIndexOf(".", above.length - 2) + 1, -1);
  const around = outer ? meaningOf(outer) : undefined;
  const isInBar = around?.kind === "bars";
  const meaning =
    around?.kind === "status" && STATUS_PARTS.includes(key) ? around : meaningOf(isInBar ? `${outer} ${name}` : name);
  if (isInBar) return meaning?.isSure ? meaning : undefined;
  if (!meaning || (scope !== "unknown" && scope !== "other")) return meaning;
  // Anything can be switched off or expire, and a setting can be disabled too.
  const isOfAnything = /^(enabled|active|valid)$/.test(key) || (meaning.kind === "expiry" && !meaning.isSure);
  if (isOfAnything || (scope === "other" && !meaning.isStrong && !/account|user|login/.test(key))) return undefined;
  return { ...meaning, isSure: false };
}

/** Keycloak and WordPress write single values as lists. A number under `blocked` is rather somebody's id. */
function asSingle(node: Node): Node {
  const only = Array.isArray(node.value) && node.value.length === 1 ? node.value[0] : undefined;
  if (typeof only !== "string" || (/block/.test(node.key) && /\d/.test(only))) return node;
  return parseFlag({ name: node.name, value: only }) === undefined && !readWord(columnKey(only))
    ? node
    : { ...node, value: only };
}

/** A reason, or a list or object such as `bans`, with no plain flag to say whether it still holds. */
function readTrace({ value, name }: Node, { kind, isSure, isStrong }: Meaning, isExplained: () => boolean): Reading {
  // `blocked` and `blocked_by` may list other people.
  const isOfOthers = Array.isArray(value) && /block/i.test(name);
  const parts = isObject(value)
    ? Object.entries(value).filter(([key]) => !/enabled|count|attempts/i.test(key))
    : undefined;
  const isVoid = parts ? parts.every(([, part]) => isBlank(part) || isNo(part)) : isBlank(value);
  if (!isSure || isVoid || isNo(value) || isOfOthers || isExplained()) return undefined;
  return kind === "trace" || (kind === "bars" && (isStrong || parts)) ? "unclear" : undefined;
}

function read(draft: Draft, node: Node, meaning: Meaning): Reading {
  if (meaning.kind === "status") return readStatus(draft, node, meaning);
  if (meaning.kind === "until" || meaning.kind === "expiry") return readEnd(draft, node, meaning);
  const word = columnKey(textOf(node.value));
  const flag = parseFlag(node) ?? (/^(none|never)$/.test(word) && meaning.kind === "bars" ? false : undefined);
  if (flag === undefined) {
    const standing = readWord(word);
    // A `block` is also part of an address.
    if (!standing && node.key === "block" && (!/^\d$/.test(word) || draft.fields.hasColumn(ADDRESS))) return undefined;
    // A `ban_status` that is `active` may be the ban's or the user's.
    return standing === "active" && meaning.kind === "bars"
      ? "unclear"
      : (standing ?? (meaning.isSure ? "unclear" : undefined));
  }
  if (flag === (meaning.kind === "admits")) return meaning.isSure ? "active" : undefined;
  return !node.above && DELETIONS.includes(node.key) ? "deleted" : "disabled";
}

function readWord(word: string): Standing | undefined {
  if (BARRED.has(word) || DISABLED.has(word)) return "disabled";
  return DELETED.test(word) ? "deleted" : ACTIVE.has(word) ? "active" : undefined;
}

function readStatus({ fields }: Draft, node: Node, { isSure }: Meaning): Reading {
  const word = columnKey(textOf(node.value));
  if (!isSure) return BARRED.has(word) ? "disabled" : undefined;
  if (node.key === ACCOUNT_CONTROL && /^\d+$/.test(word)) return Number(word) & DISABLED_BIT ? "disabled" : "active";
  const standing = readWord(word);
  // What users write about themselves, such as "on holiday", must not stop a run.
  if (node.scope !== "own") return standing === "deleted" ? "disabled" : standing;
  const isPlace = (): boolean =>
    node.key === "state"
      ? PLACE.test(textOf(node.value)) || PLACES.has(word) || fields.hasColumn(ADDRESS)
      : /^(estado|stato)$/.test(node.key) && word.length > 1 && parseFlag(node) === undefined;
  return standing ?? (isPlace() ? undefined : "unclear");
}

function readEnd({ options, now, remarks }: Draft, node: Node, { kind, isSure }: Meaning): Reading {
  if (isNo(node.value)) return isSure ? "active" : undefined;
  const ends = (options.dates ? [options.dates] : (["dmy", "mdy"] as const)).flatMap(
    (order) => parseTime(node, order) ?? [],
  );
  const past = ends.filter((end) => end <= now);
  if (past.length > 0 && past.length < ends.length) return "either day";
  if (kind === "expiry") return past.length > 0 ? "disabled" : undefined;
  if (past.length > 0) return "active";
  // That includes `infinity` and `forever`.
  if (isSure) remarks.tallies.push("Banned for a time, and disabled here until an admin enables them");
  return "disabled";
}
