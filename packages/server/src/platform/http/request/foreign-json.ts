import type { Schemas } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import { Ajv2020 } from "ajv/dist/2020.js";
import { formats } from "./formats.ts";
import { findUnstorable } from "./storable.ts";

let ajv: Ajv2020 | undefined;

/** For JSON that was fetched and not sent, and so has passed no validation. Says what is wrong with it, in English. */
export function findSchemaFault(name: keyof Schemas, value: unknown): string | undefined {
  const unstorable = findUnstorable(value);
  if (unstorable) return `a value ${unstorable.message.en}`;
  ajv ??= new Ajv2020({ strict: false, validateSchema: false, formats }).addSchema(
    { components: { schemas: document.components.schemas } },
    "document",
  );
  return ajv.validate(`document#/components/schemas/${name}`, value)
    ? undefined
    : ajv.errorsText(ajv.errors, { dataVar: "" });
}
