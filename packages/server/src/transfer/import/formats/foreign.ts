import type { UserRow } from "../account.ts";
import { columnKey } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { toFields } from "../fields.ts";
import type { Values } from "../files/row.ts";
import { FORMAT_NAMES, type FormatName, type ImportOptions } from "../options.ts";
import { liftNested } from "../records/lift.ts";
import type { Node } from "../records/nodes.ts";
import { attachRelated } from "../records/related.ts";
import { toDraft } from "../records/to-draft.ts";
import { isDjangoRecord, unwrap } from "../records/unwrap.ts";
import { aspnet } from "./aspnet.ts";
import { auth0 } from "./auth0.ts";
import { betterAuth } from "./better-auth.ts";
import { clerk } from "./clerk.ts";
import { cognito } from "./cognito.ts";
import { django } from "./django.ts";
import { firebase } from "./firebase.ts";
import type { Format } from "./format.ts";
import { keycloak } from "./keycloak.ts";
import { kratos } from "./kratos.ts";
import { supabase } from "./supabase.ts";
import { wordpress } from "./wordpress.ts";

export type ForeignName = Exclude<FormatName, "tessera">;

const table: Format = { recognises: () => true, adapt() {} };
const formats: Record<ForeignName, Format> = {
  firebase,
  keycloak,
  clerk,
  supabase,
  cognito,
  kratos,
  django,
  wordpress,
  aspnet,
  auth0,
  "better-auth": betterAuth,
  table,
};

export function recogniseForeign(first: Values): ForeignName {
  if (isDjangoRecord(first)) return "django";
  const { values } = unwrap(first);
  const [columns, fields] = [new Set(Object.keys(values).map(columnKey)), toFields(values)];
  return (
    FORMAT_NAMES.filter((name) => name !== "tessera").find((name) => formats[name].recognises(columns, fields)) ??
    "table"
  );
}

export function startDraft(row: UserRow, options: ImportOptions, now: Date, hasTables: boolean): Draft {
  const draft = toDraft(attachRelated(unwrap(row.values), row.related), options, now);
  draft.isShort = row.note !== undefined;
  draft.hasTables = hasTables;
  return draft;
}

/** Leaves the draft with ordinary columns, and returns everything else that it holds. */
export function adapt(name: ForeignName, draft: Draft): Node[] {
  formats[name].adapt(draft);
  return liftNested(draft);
}
