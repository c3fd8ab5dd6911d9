import { KeyRound, Shield, Smartphone } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { nameOf } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { Checkbox } from "../signed-in/checkbox.tsx";
import { Dialog, DialogButton, FormButton } from "../signed-in/dialog.tsx";
import { Badge, Panel, Row } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { toast } from "../signed-in/toast.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { NewPasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { useMay } from "./access.ts";
import { RoleBadges } from "./badges.tsx";
import { t } from "./messages.ts";
import { loadRoles } from "./roles.tsx";
import { SecureUser } from "./secure-user.tsx";
import { type UserPartProps, updateUser } from "./update-user.ts";

export function UserAccess({ user, onChange }: UserPartProps): JSX.Element {
  const may = useMay();
  const { roles } = user;
  return (
    <Panel title={t.access}>
      <Row
        icon={<Shield />}
        title={t.roles}
        badge={roles && <RoleBadges roles={roles} />}
        details={[roles ? roles.length === 0 && t.noRoles : t.rolesHidden]}
      >
        {may("setUserRoles") && (
          <DialogButton label={t.setRoles}>
            {(close) => <SetRoles user={user} onChange={onChange} close={close} />}
          </DialogButton>
        )}
      </Row>
      {(may("getUserSecurity") || may("updateUser")) && <Credentials user={user} onChange={onChange} />}
      {may("secureUserAccount") && <SecureUser user={user} onChange={onChange} />}
    </Panel>
  );
}

function SetRoles({ user, onChange, close }: UserPartProps & { close: () => void }): JSX.Element {
  const roles = useLoad(loadRoles);
  async function save({ all }: Values): Promise<void> {
    const params = { path: { userId: user.id } };
    await ask(auth.api.PUT("/api/v1/admin/users/{userId}/roles", { params, body: { roles: all("roles") } }));
    close();
    onChange();
    toast(shared.saved);
  }
  return (
    <Dialog title={t.setRoles} lead={t.setRolesLead} onClose={close}>
      <Loaded load={roles}>
        {(items) => (
          <Form submit={shared.save} onSubmit={save} onCancel={close}>
            <fieldset aria-label={t.roles}>
              {items.map(({ name, description }) => (
                <Checkbox
                  key={name}
                  name="roles"
                  label={name}
                  hint={description}
                  isTicked={user.roles?.includes(name)}
                />
              ))}
            </fieldset>
          </Form>
        )}
      </Loaded>
    </Dialog>
  );
}

function Credentials({ user, onChange }: UserPartProps): JSX.Element {
  const may = useMay();
  const { methods } = useArrival().config;
  const params = { path: { userId: user.id } };
  const security = useLoad(
    async () =>
      may("getUserSecurity") ? ask(auth.api.GET("/api/v1/admin/users/{userId}/security", { params })) : null,
    user,
  );
  const status = (isOn: boolean, on: string, off: string): JSX.Element => (
    <Badge tone={isOn ? "success" : undefined}>{isOn ? on : off}</Badge>
  );
  return (
    <Loaded load={security}>
      {(known) => (
        <>
          {methods.password && (
            <Row
              icon={<KeyRound />}
              title={words.password}
              badge={known && status(known.hasPassword, t.isSet, t.notSet)}
            >
              {may("updateUser") && (
                <FormButton
                  label={t.setPassword}
                  lead={t.setPasswordLead}
                  success={shared.saved}
                  onSubmit={({ secret }) => updateUser(user, { password: secret("password") }).then(onChange)}
                >
                  <NewPasswordField label={words.newPassword} />
                </FormButton>
              )}
            </Row>
          )}
          <Row
            icon={<Smartphone />}
            title={shared.authenticator}
            badge={known && status(known.totpEnabled, shared.on, shared.off)}
          >
            {may("removeUserTotp") && known?.totpEnabled !== false && (
              <FormButton
                label={shared.turnOff}
                title={t.removeTotp}
                lead={t.removeTotpBody({ name: nameOf(user) })}
                success={shared.saved}
                isDestructive
                onSubmit={() => ask(auth.api.DELETE("/api/v1/admin/users/{userId}/totp", { params })).then(onChange)}
              />
            )}
          </Row>
        </>
      )}
    </Loaded>
  );
}
