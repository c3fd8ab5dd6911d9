import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { Dialog } from "../../signed-in/dialog.tsx";
import { useMe } from "../../signed-in/me.ts";
import { toast } from "../../signed-in/toast.tsx";
import { CodeField } from "../../ui/code-field.tsx";
import { Form, type Values } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { words } from "../../ui/words.ts";
import { ActionButton } from "../action-button.tsx";
import { t } from "../messages.ts";

export function sendEmailCode(): Promise<unknown> {
  return ask(auth.api.POST("/api/v1/users/me/email/request-code"));
}

/** Takes the code that was just sent to the pending address, or else to the current one. */
export function VerifyEmail({ onClose }: { onClose: () => void }): JSX.Element {
  const { pendingEmail, email } = useMe();
  async function confirm({ text }: Values): Promise<void> {
    await ask(auth.api.POST("/api/v1/users/me/email/confirm", { body: { code: text("code") } }));
    onClose();
    toast(t.emailVerified);
  }
  return (
    <Dialog title={t.verifyEmail} lead={words.codeSentTo({ address: pendingEmail ?? email ?? "" })} onClose={onClose}>
      <Form submit={words.verify} onSubmit={confirm} onCancel={onClose}>
        <CodeField resend={sendEmailCode} />
      </Form>
    </Dialog>
  );
}

export function EmailNudge(): JSX.Element | null {
  const { email, pendingEmail, emailVerified } = useMe();
  const canMail = useArrival().config.channels.email;
  const [isOpen, setIsOpen] = useState(false);
  if (!email || emailVerified || !canMail) return null;
  return (
    <>
      <Notice tone="warning">
        {t.nudge({ address: pendingEmail ?? email })}{" "}
        <ActionButton look="link" action={() => sendEmailCode().then(() => setIsOpen(true))}>
          {t.verifyNow}
        </ActionButton>
      </Notice>
      {isOpen && <VerifyEmail onClose={() => setIsOpen(false)} />}
    </>
  );
}

/** Whoever proves an address takes over the account that did not, so such an account gets no further credentials. */
export function useMustVerifyEmail(): boolean {
  const { email, emailVerified } = useMe();
  return !!email && !emailVerified;
}
