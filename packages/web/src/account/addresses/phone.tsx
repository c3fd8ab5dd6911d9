import { MessageSquareMore, Smartphone } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useLoad } from "../../hooks/use-load.ts";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { phoneMayOpen } from "../../runtime/methods.ts";
import { ask } from "../../runtime/refusal.ts";
import { Dialog, FormButton } from "../../signed-in/dialog.tsx";
import { Badge, Panel, Row, VerifiedBadge } from "../../signed-in/layout.tsx";
import { useMe } from "../../signed-in/me.ts";
import { shared } from "../../signed-in/messages.ts";
import { toast } from "../../signed-in/toast.tsx";
import { CodeField } from "../../ui/code-field.tsx";
import { PhoneField } from "../../ui/field.tsx";
import { refuseField } from "../../ui/field-errors.ts";
import { Form, type Values } from "../../ui/form.tsx";
import { words } from "../../ui/words.ts";
import { ActionButton } from "../action-button.tsx";
import { t } from "../messages.ts";

export function Phone(): JSX.Element | null {
  const { phone, phoneVerified, pendingPhone } = useMe();
  const canText = useArrival().config.channels.sms;
  const use = usePhoneUse();
  const [isVerifying, setIsVerifying] = useState(false);
  if (!phone && !pendingPhone && !canText) return null;

  async function change(next: string | null): Promise<void> {
    const user = await ask(auth.api.PATCH("/api/v1/users/me", { body: { phone: next } }));
    setIsVerifying(!!user.pendingPhone);
  }

  function propose({ text }: Values): Promise<void> {
    if (text("phone").replace(/[\s()-]/g, "") === phone) refuseField("phone", t.samePhone);
    return change(text("phone"));
  }

  const verify = canText && (
    <ActionButton
      aria-label={shared.actionOn({ action: words.verify, name: pendingPhone ?? phone ?? "" })}
      action={() => sendCode().then(() => setIsVerifying(true))}
    >
      {words.verify}
    </ActionButton>
  );
  return (
    <Panel title={words.phone} lead={t.phoneLead}>
      <Row
        icon={<Smartphone />}
        title={phone ?? t.noPhone}
        badge={phone && <VerifiedBadge isVerified={phoneVerified} />}
        details={[use]}
      >
        {phone && !phoneVerified && !pendingPhone && verify}
        {canText && (
          <FormButton
            label={phone ? t.change : t.addPhone}
            about={phone ?? undefined}
            title={phone ? t.changePhone : t.addPhone}
            lead={t.newPhoneLead}
            submit={words.sendCode}
            onSubmit={propose}
          >
            <PhoneField label={t.newPhone} />
          </FormButton>
        )}
        {phone && (
          <FormButton
            label={shared.remove}
            about={phone}
            title={t.removePhone}
            lead={phoneVerified ? t.removePhoneBody({ phone }) : undefined}
            success={t.phoneRemoved}
            isDestructive
            onSubmit={() => change(null)}
          />
        )}
      </Row>
      {pendingPhone && (
        <Row icon={<MessageSquareMore />} title={pendingPhone} badge={<Badge tone="warning">{t.pending}</Badge>}>
          <ActionButton
            look="quiet"
            aria-label={shared.actionOn({ action: words.cancel, name: pendingPhone })}
            action={() => change(phone)}
          >
            {words.cancel}
          </ActionButton>
          {verify}
        </Row>
      )}
      {isVerifying && <VerifyPhone onClose={() => setIsVerifying(false)} />}
    </Panel>
  );
}

/** Whether a text message signs this user in, which depends on what else they have. */
function usePhoneUse(): string | undefined {
  const me = useMe();
  const isAsked = useArrival().config.methods.smsSignIn && me.phoneVerified;
  const security = useLoad(async () => (isAsked ? ask(auth.api.GET("/api/v1/users/me/security")) : null), isAsked);
  if (!isAsked || !security.data) return undefined;
  return phoneMayOpen(me, security.data.hasPassword) ? t.phoneSignsIn : t.phoneIsNotEnough;
}

function sendCode(): Promise<unknown> {
  return ask(auth.api.POST("/api/v1/users/me/phone/request-code"));
}

function VerifyPhone({ onClose }: { onClose: () => void }): JSX.Element {
  const { pendingPhone, phone } = useMe();
  async function confirm({ text }: Values): Promise<void> {
    await ask(auth.api.POST("/api/v1/users/me/phone/confirm", { body: { code: text("code") } }));
    onClose();
    toast(t.phoneVerified);
  }
  return (
    <Dialog title={t.verifyPhone} lead={words.codeSentTo({ address: pendingPhone ?? phone ?? "" })} onClose={onClose}>
      <Form submit={words.verify} onSubmit={confirm} onCancel={onClose}>
        <CodeField resend={sendCode} />
      </Form>
    </Dialog>
  );
}
