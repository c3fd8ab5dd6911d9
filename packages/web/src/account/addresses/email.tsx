import { Mail, MailQuestionMark } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Badge, Panel, Row, VerifiedBadge } from "../../signed-in/layout.tsx";
import { useMe } from "../../signed-in/me.ts";
import { EmailField } from "../../ui/field.tsx";
import { refuseField } from "../../ui/field-errors.ts";
import { words } from "../../ui/words.ts";
import { ActionButton } from "../action-button.tsx";
import { t } from "../messages.ts";
import { sendEmailCode, VerifyEmail } from "./verify-email.tsx";

export function Email(): JSX.Element | null {
  const { email, emailVerified, pendingEmail } = useMe();
  const canMail = useArrival().config.channels.email;
  const [isVerifying, setIsVerifying] = useState(false);
  if (!email && !canMail) return null;

  async function change(next: string | null): Promise<void> {
    const user = await ask(auth.api.PATCH("/api/v1/users/me", { body: { email: next } }));
    setIsVerifying(!!user.pendingEmail);
  }

  return (
    <Panel title={words.email} lead={t.emailLead}>
      <Row icon={<Mail />} title={email ?? t.noEmail} badge={email && <VerifiedBadge isVerified={emailVerified} />}>
        {canMail && (
          <FormButton
            label={email ? t.change : t.addEmail}
            title={email ? t.changeEmail : t.addEmail}
            lead={t.newEmailLead}
            submit={words.sendCode}
            onSubmit={({ text }) =>
              text("email") === email ? refuseField("email", t.sameEmail) : change(text("email"))
            }
          >
            <EmailField label={t.newEmail} />
          </FormButton>
        )}
      </Row>
      {pendingEmail && (
        <Row icon={<MailQuestionMark />} title={pendingEmail} badge={<Badge tone="warning">{t.pending}</Badge>}>
          <ActionButton look="quiet" action={() => change(email)}>
            {words.cancel}
          </ActionButton>
          <ActionButton action={() => sendEmailCode().then(() => setIsVerifying(true))}>{words.verify}</ActionButton>
        </Row>
      )}
      {isVerifying && <VerifyEmail onClose={() => setIsVerifying(false)} />}
    </Panel>
  );
}
