import { writeFirebaseScrypt } from "../../../platform/crypto/imported/firebase.ts";
import type { Draft } from "../draft.ts";
import { ImportError } from "../errors.ts";
import { listOf, objectOf, textOf, unpack } from "../fields.ts";
import type { Format } from "./format.ts";

export const firebase: Format = {
  recognises: (columns) => columns.has("localid"),

  adapt(draft) {
    const { fields } = draft;
    const providers = fields.take(["provideruserinfo"], "identities");
    fields.set("identities", providers?.value, providers?.path);
    // Firebase signs in whoever receives a code at this number.
    fields.set("phoneVerified", true);

    const claims = unpack(fields.get("customattributes"));
    // A spreadsheet drops some of their quotes.
    if (typeof claims === "string")
      draft.remarks.notes.push("the custom claims are not JSON, so no role is read from them");
    const { role, roles, admin } = objectOf(claims);
    draft.nestedRoles.push(...[role, roles, admin === true ? "admin" : undefined].flatMap(listOf));

    const [hash, salt] = [fields.take(["passwordhash"]), fields.take(["salt"], "password")];
    if (hash) adaptPassword(draft, textOf(salt?.value), textOf(hash.value));
  },
};

function adaptPassword({ fields, options, remarks }: Draft, salt: string, hash: string): void {
  if (!options.firebase && options.passwords !== false) {
    throw new ImportError(
      "Firebase's hashes need the project's signer key. Give --firebase-signer-key, or --no-passwords.",
    );
  }
  const text = options.firebase && writeFirebaseScrypt(options.firebase, salt, hash);
  if (!options.firebase) remarks.lostPassword = "no signer key was given";
  else if (!text) remarks.lostPassword = "its hash is redacted, or not of this signer key";
  else if (!salt) remarks.lostPassword = "its hash has no salt";
  else fields.set("password", text);
}
