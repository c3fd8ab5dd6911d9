import { isUuid } from "../../../platform/identifiers/uuid.ts";
import { COLUMNS, keys } from "../columns.ts";
import { STATE, type Standing } from "../draft.ts";
import { BOOKKEEPING, type Fields, isBlank, textOf } from "../fields.ts";
import { asObject } from "../records/containers.ts";
import type { Format } from "./format.ts";

const MARKS = keys("cognito:username cognito:mfa_enabled user_create_date");
const UNUSED = keys("user_last_modified_date updated_at");
const STATUSES: Record<string, Standing> = {
  CONFIRMED: "active",
  UNCONFIRMED: "active",
  EXTERNAL_PROVIDER: "active",
  FORCE_CHANGE_PASSWORD: "active",
  RESET_REQUIRED: "active",
  ARCHIVED: "disabled",
  COMPROMISED: "disabled",
};

export const cognito: Format = {
  recognises: (columns) =>
    MARKS.some((key) => columns.has(key)) ||
    (columns.has("userstatus") && (columns.has("attributes") || columns.has("userattributes"))),

  adapt({ fields, remarks, standings }) {
    fields.takeAll(UNUSED, BOOKKEEPING);
    for (const key of keys("attributes user_attributes")) spread(fields, key);
    fields.set("id", fields.take(["sub"], "id")?.value);
    fields.set("createdAt", fields.take(["usercreatedate"], "createdAt")?.value);

    const status = textOf(fields.get("userstatus")).toUpperCase();
    const standing = Object.hasOwn(STATUSES, status) ? STATUSES[status] : undefined;
    if (standing && fields.take(["userstatus"], STATE)) standings.push(standing);

    // Cognito makes one up for those who sign in by email, by phone or with a provider.
    const name = textOf(fields.take(keys("cognito:username username"), "username")?.value);
    const isMadeUp = isUuid(name) || status === "EXTERNAL_PROVIDER";
    if (isUuid(name) && !fields.get("id")) fields.set("id", name);
    fields.set("username", isMadeUp || !name ? fields.take(["preferredusername"], "username")?.value : name);
    if (status !== "EXTERNAL_PROVIDER" && !COLUMNS.password.some(fields.get))
      remarks.lostPassword = "Cognito does not export hashes";
  },
};

function spread(fields: Fields, key: string): void {
  const attributes = asObject(fields.get(key));
  const field = attributes && fields.take([key]);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (!isBlank(value)) fields.add({ name, value, path: `${field?.path}.${name}` });
  }
}
