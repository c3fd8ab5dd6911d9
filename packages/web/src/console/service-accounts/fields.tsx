import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useLoad } from "../../hooks/use-load.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { Checkbox } from "../../signed-in/checkbox.tsx";
import { useMe } from "../../signed-in/me.ts";
import { shared } from "../../signed-in/messages.ts";
import { Field } from "../../ui/field.tsx";
import type { Values } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { useMay } from "../access.ts";
import { t } from "../messages.ts";

type Account = Schemas["ServiceAccount"];

export function AccountFields({ account }: { account?: Account }): JSX.Element {
  const me = useMe();
  const mayList = useMay()("listRoles");
  const held = account?.roles ?? [];
  // Someone who may not list the roles can still give their own.
  const roles = useLoad<{ name: string; description?: string | null }[]>(async () =>
    mayList
      ? (await ask(auth.api.GET("/api/v1/admin/roles"))).items
      : [...new Set([...me.roles, ...held])].sort().map((name) => ({ name })),
  );
  return (
    <>
      <Field name="name" label={shared.name} defaultValue={account?.name} maxLength={64} autocomplete="off" />
      <Field
        name="description"
        label={t.description}
        defaultValue={account?.description ?? ""}
        autocomplete="off"
        isOptional
      />
      <Loaded load={roles}>
        {(items) => (
          <fieldset>
            <legend>{t.roles}</legend>
            <input type="hidden" name="showsRoles" value="yes" />
            {items.map(({ name, description }) => (
              <Checkbox key={name} name="roles" label={name} hint={description} isTicked={held.includes(name)} />
            ))}
          </fieldset>
        )}
      </Loaded>
    </>
  );
}

/** A form that is sent before its roles have arrived leaves them as they are. */
export function readAccount({
  text,
  optional,
  all,
}: Values): Pick<Account, "name" | "description"> & { roles?: string[] } {
  const roles = optional("showsRoles") ? all("roles") : undefined;
  return { name: text("name"), description: optional("description") ?? null, roles };
}
