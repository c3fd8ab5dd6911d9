import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { Checkbox } from "../signed-in/checkbox.tsx";
import { useMe } from "../signed-in/me.ts";
import { PERMISSION_MEANINGS } from "../signed-in/permission-meanings.ts";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { ADMIN_ROLE } from "./access.ts";
import { PlainField } from "./controls.tsx";
import { t } from "./messages.ts";

/** Offers the permissions that one holds, since no others can be granted. Only an admin can name new ones. */
export function RoleFields({ role }: { role?: Schemas["Role"] }): JSX.Element {
  const me = useMe();
  const granted = role?.permissions ?? [];
  const isFixed = role?.name === ADMIN_ROLE;
  return (
    <>
      <Field
        name="description"
        label={t.description}
        defaultValue={role?.description ?? ""}
        autocomplete="off"
        isOptional
      />
      {!isFixed && (
        <fieldset>
          <legend>{t.permissions}</legend>
          {[...new Set([...me.permissions, ...granted])].map((name) => (
            <Checkbox
              key={name}
              name="held"
              label={name}
              hint={PERMISSION_MEANINGS[name]}
              isTicked={granted.includes(name)}
            />
          ))}
        </fieldset>
      )}
      {!isFixed && me.roles.includes(ADMIN_ROLE) && (
        <PlainField name="permissions" label={t.newPermissions} hint={t.newPermissionsHint} />
      )}
    </>
  );
}

export function readRole({ optional, text, all }: Values): Pick<Schemas["Role"], "description" | "permissions"> {
  const named = text("permissions").match(/[^\s,，]+/g) ?? [];
  return { description: optional("description") ?? null, permissions: [...new Set([...all("held"), ...named])] };
}
