import { keys } from "../columns.ts";
import { BOOKKEEPING, idOf, listOf, objectOf, textOf } from "../fields.ts";
import { OWN_SIGN_IN } from "../values/identities.ts";
import type { Format } from "./format.ts";

// `confirmed_at` is also set by a phone, so it must not pass for the email's.
const UNUSED = keys(`instance_id aud confirmed_at updated_at invited_at confirmation_sent_at recovery_sent_at
  email_change_sent_at email_change_confirm_status phone_change_sent_at reauthentication_sent_at`);
const EVERYONE = "authenticated";

export const supabase: Format = {
  recognises: (columns) =>
    columns.has("rawusermetadata") ||
    (columns.has("encryptedpassword") && (columns.has("emailconfirmedat") || columns.has("aud"))),

  adapt(draft) {
    const { fields, remarks } = draft;
    fields.takeAll(UNUSED, BOOKKEEPING);
    fields.set("phone", idOf(fields.get("phone")).replace(/^(?=[1-9]\d+$)/, "+"));

    const app = objectOf(fields.get("rawappmetadata"));
    if (fields.get("role") === EVERYONE) fields.take(["role"], BOOKKEEPING);
    draft.nestedRoles.push(...[app.role, app.roles].flatMap(listOf).filter((role) => role !== EVERYONE));
    if (!fields.get("identities") && listOf(app.providers).some((name) => !OWN_SIGN_IN.test(textOf(name)))) {
      remarks.tallies.push("Used a provider, but the file has no column identities");
    }
  },
};
