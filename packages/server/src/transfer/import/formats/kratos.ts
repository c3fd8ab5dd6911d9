import { keys } from "../columns.ts";
import { BOOKKEEPING, isBlank, objectOf } from "../fields.ts";
import { locate } from "../records/paths.ts";
import { loseTotp } from "../values/second-factor.ts";
import type { Format } from "./format.ts";

const UNUSED = keys("schema_id schema_url state_changed_at updated_at recovery_addresses");
const NOT_INCLUDED = "it was exported without include_credential";

export const kratos: Format = {
  recognises: (columns) => columns.has("traits") && (columns.has("schemaid") || columns.has("verifiableaddresses")),

  adapt({ fields, remarks }) {
    fields.takeAll(UNUSED, BOOKKEEPING);
    const credentials = objectOf(fields.get("credentials"));
    const has = (path: string): boolean => !isBlank(locate(credentials, path)?.value);
    if (has("password") && !has("password.config") && has("password.identifiers")) remarks.lostPassword = NOT_INCLUDED;
    if (has("totp") && !has("totp.config")) loseTotp(remarks, NOT_INCLUDED);
    if (has("oidc") && !has("oidc.config")) remarks.notes.push(`the identities are not carried over: ${NOT_INCLUDED}`);
    for (const type of ["oidc", "saml"]) {
      const providers = locate(credentials, `${type}.config.providers`);
      if (providers && !fields.get("identities"))
        fields.set("identities", providers.value, `credentials.${type}.config.providers`);
    }
    // Kratos lists these for everyone who could add a key, so only one with a key in it counts.
    for (const type of ["webauthn", "passkey"]) if (!has(`${type}.config.credentials`)) delete credentials[type];
  },
};
