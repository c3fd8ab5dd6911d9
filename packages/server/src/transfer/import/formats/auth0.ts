import { COLUMNS, keys } from "../columns.ts";
import { ImportError } from "../errors.ts";
import { BOOKKEEPING, listOf, objectOf, textOf } from "../fields.ts";
import { identityFromCells } from "../values/identities.ts";
import { loseTotp } from "../values/second-factor.ts";
import type { Format } from "./format.ts";

const MARKS = keys("custom_password_hash mfa_factors");
const PASSWORDS = [...COLUMNS.password, "custompasswordhash"];
const UNUSED = keys("updated_at last_ip logins_count last_password_reset");

export const auth0: Format = {
  recognises: (columns, fields) =>
    /^'?[\w-]+\|./.test(textOf(fields.get("userid") ?? fields.get("id"))) || MARKS.some((key) => columns.has(key)),

  adapt(draft) {
    const { fields, options, remarks } = draft;
    // Auth0's CSV puts an apostrophe before each text, against formulas.
    if (textOf(fields.get("userid")).startsWith("'")) {
      for (const field of fields.rest())
        if (typeof field.value === "string") field.value = field.value.replace(/^'/, "");
    }
    fields.takeAll(UNUSED, BOOKKEEPING);
    const [provider, ...rest] = textOf(fields.get("userid") ?? fields.get("id")).split("|");
    const listed = listOf(fields.get("identities")).map(objectOf);
    const identities = listed.length > 0 || rest.length === 0 ? listed : [identityFromCells(provider, rest.join("|"))];
    fields.set(
      "identities",
      identities.map((identity) => ({ ...identity, email: objectOf(identity.profileData).email })),
    );
    const app = objectOf(fields.get("appmetadata"));
    draft.nestedRoles.push(...listOf(app.role), ...listOf(app.roles), ...listOf(objectOf(app.authorization).roles));
    if (listOf(fields.take(["multifactor"], "left out: holds no secret")?.value).length > 0)
      loseTotp(remarks, "Auth0's export does not hold it");

    // A social profile with the same email is someone else to Auth0, and must not get that password.
    const own = identities.filter((identity) => identity.provider === "auth0");
    if (identities.length > 0) draft.passwordIds = own.map((identity) => textOf(identity.user_id ?? identity.subject));
    if (own.length === 0 || PASSWORDS.some(fields.get)) return;
    if (options.passwords === undefined) {
      throw new ImportError("Auth0 sends password hashes in a second file. Give --passwords FILE, or --no-passwords.");
    }
    remarks.lostPassword = "no hash was given for this user";
  },
};
