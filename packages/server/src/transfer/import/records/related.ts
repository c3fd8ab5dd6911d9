import { Secret } from "otpauth";
import type { Related } from "../account.ts";
import { COLUMNS, columnKey, keys } from "../columns.ts";
import { idOf, isBlank, listOf, objectOf, textOf } from "../fields.ts";
import type { Values } from "../files/row.ts";
import { findName, hasLogin, PROVIDER_KEYS, pairOf, valueAt } from "./containers.ts";
import type { Unwrapped } from "./unwrap.ts";

const OWNER = keys("user_id user identity_id");
const ROLE = keys("role role_name role_id group_id group_name");
/** A role in one of these is no role in the application. */
const CIRCLE = keys("organization_id org_id team_id tenant_id workspace_id project_id");
/** The row's own id and times, which must not pass for the user's or a provider's. */
const UNUSED = keys("id umeta_id created_at updated_at");

/** Whom a row of another table is about, and what it adds. Undefined if it adds nothing to an account. */
export function toRelated(table: string, given: Values): (Related & { owner: string }) | undefined {
  const ownerName = findName(given, OWNER);
  const owner = ownerName && given[ownerName];
  const kind = isBlank(owner) ? undefined : kindOf(columnKey(table), given);
  if (!kind) return undefined;
  const values = Object.fromEntries(
    Object.entries(given).filter(([name]) => name !== ownerName && !UNUSED.includes(columnKey(name))),
  );
  // With natural keys, Django names the user by their username.
  return { owner: Array.isArray(owner) ? `@${textOf(owner[0])}` : idOf(owner), kind, values };
}

function kindOf(table: string, values: Values): Related["kind"] | undefined {
  const has = (names: string[]): boolean => findName(values, names) !== undefined;
  if (/passkey|webauthn/.test(table)) return "passkeys";
  if (/totp|twofactor|mfa|2fa/.test(table)) return "factors";
  if (/session|verification|history|reset|log(s|entry)?$/.test(table)) return undefined;
  if (pairOf(values))
    return /meta|claim|usertoken|attribute/.test(table) || has(keys("meta_key claim_type login_provider"))
      ? "meta"
      : undefined;
  if (has(PROVIDER_KEYS))
    return /account|identit|login|social|auth|provider/.test(table) ||
      has(keys("provider_key provider_account_id account_id"))
      ? "accounts"
      : undefined;
  if (has(COLUMNS.password.filter((key) => key !== "hash" || /password|credential/.test(table))))
    return hasLogin(values) ? undefined : "accounts";
  if (has(ROLE)) return /role|group/.test(table) && !has(CIRCLE) ? "roles" : undefined;
  if (has(COLUMNS.email) && has(COLUMNS.verified)) return "emails";
  return /(^|user)(bans?|suspensions?)$/.test(table) ? "bans" : /profiles?$/.test(table) ? "profile" : undefined;
}

/** The names under which other tables may know this user. */
export function ownerKeys({ values }: Unwrapped): string[] {
  const [id, username] = [
    idOf(valueAt(values, COLUMNS.id)),
    textOf(valueAt(values, COLUMNS.username) ?? valueAt(values, COLUMNS.email)),
  ];
  return [id, username && `@${username}`].filter(Boolean);
}

/** Puts the rows of other tables into the record, where a document would have held them. */
export function attachRelated(record: Unwrapped, related: Related[] = []): Unwrapped {
  if (related.length === 0) return record;
  const values = { ...record.values };
  for (const kind of new Set(related.map(({ kind }) => kind))) {
    const rows = related.filter((row) => row.kind === kind).map((row) => row.values);
    const name = kind === "factors" ? "mfa" : kind;
    const earlier = kind === "roles" && Object.hasOwn(values, name) ? listOf(values[name]) : undefined;
    values[Object.hasOwn(values, name) && !earlier ? `${name}_` : name] = earlier
      ? [...earlier, ...rows]
      : combine(kind, rows);
  }
  return { ...record, values };
}

function combine(kind: Related["kind"], rows: Values[]): unknown {
  if (kind === "profile") return Object.assign({}, ...rows);
  if (kind === "accounts")
    return rows.map((row) => (findName(row, PROVIDER_KEYS) ? row : { provider: "password", ...row }));
  if (kind === "factors")
    return rows.map(toFactor).toSorted((a, b) => Number(a.confirmed === false) - Number(b.confirmed === false));
  if (kind !== "meta") return rows;
  return Object.fromEntries(
    rows.flatMap((row) => {
      const pair = pairOf(row);
      return pair ? [[pair.name, row[pair.valueKey]]] : [];
    }),
  );
}

/** django-otp keeps the secret in hex, django-allauth inside `data`, and Supabase its state as a word. */
function toFactor({ key, data, status, ...row }: Values): Values {
  const isHex = /^([0-9a-f]{2}){10,64}$/i.test(textOf(key));
  const secret = row.secret ?? (isHex ? Secret.fromHex(textOf(key)).base32 : (key ?? objectOf(data).secret));
  return { ...row, secret, ...(status !== undefined && { confirmed: status === "verified" }) };
}
