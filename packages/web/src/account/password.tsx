import { KeyRound } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import type { Address } from "../runtime/methods.ts";
import { loginOf } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { Dialog, FormButton } from "../signed-in/dialog.tsx";
import { Panel, Row } from "../signed-in/layout.tsx";
import { leaveAfter, useMe } from "../signed-in/me.ts";
import { CodeField } from "../ui/code-field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { AccountHint, NewPasswordField, PasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { ActionButton } from "./action-button.tsx";
import { t } from "./messages.ts";

export function Password({ hasPassword }: { hasPassword: boolean }): JSX.Element | null {
  const me = useMe();
  const { methods, channels } = useArrival().config;
  if (!methods.password) return null;
  // A reset of an unproved address would claim the account, and take its providers away.
  const email = channels.email && me.emailVerified && me.email;
  const phone = channels.sms && me.phoneVerified && !me.emailVerified && me.phone;
  const address = email ? { email } : phone && { phone };
  return (
    <Panel title={words.password} lead={t.passwordLead}>
      {hasPassword ? (
        <Row icon={<KeyRound />} title={t.hasPassword}>
          <FormButton label={t.changePassword} success={t.passwordChanged} onSubmit={change}>
            <AccountHint login={loginOf(me)} />
            <PasswordField name="currentPassword" label={t.currentPassword} />
            <NewPasswordField name="newPassword" label={words.newPassword} />
          </FormButton>
        </Row>
      ) : (
        <Row icon={<KeyRound />} title={t.noPassword} details={[channels.email && !address && t.needsEmail]}>
          {address && <FirstPassword address={address} />}
        </Row>
      )}
    </Panel>
  );
}

function change({ secret }: Values): Promise<unknown> {
  const body = { currentPassword: secret("currentPassword"), newPassword: secret("newPassword") };
  return ask(auth.api.POST("/api/v1/auth/change-password", { body }));
}

/** A first password is set by a reset, which ends every session. */
function FirstPassword({ address }: { address: Address }): JSX.Element {
  const login = address.email ?? address.phone ?? "";
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  const send = (): Promise<unknown> => ask(auth.api.POST("/api/v1/auth/password-reset", { body: address }));

  function confirm({ text, secret }: Values): Promise<void> {
    const body = { ...address, code: text("code"), newPassword: secret("newPassword") };
    return leaveAfter("password-changed", () => ask(auth.api.POST("/api/v1/auth/password-reset/confirm", { body })));
  }

  return (
    <>
      <ActionButton action={() => send().then(() => setIsOpen(true))}>{t.setPassword}</ActionButton>
      {isOpen && (
        <Dialog title={t.setPassword} lead={`${words.codeSentTo({ address: login })} ${t.signInAfter}`} onClose={close}>
          <Form submit={t.setPassword} onSubmit={confirm} onCancel={close}>
            <CodeField resend={send} />
            <AccountHint login={login} />
            <NewPasswordField name="newPassword" label={words.newPassword} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
