import type { Schemas } from "@tessera-auth/client";
import { LifeBuoy, Smartphone } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { Dialog, FormButton } from "../signed-in/dialog.tsx";
import { Badge, Panel, Row } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { CodeField } from "../ui/code-field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { ActionButton } from "./action-button.tsx";
import { useMustVerifyEmail } from "./addresses/verify-email.tsx";
import { t } from "./messages.ts";
import { QrCode } from "./qr-code.tsx";
import { RecoveryCodes } from "./recovery-codes.tsx";

const FEW_CODES = 3;

export function TwoStep({
  security,
  onChange,
}: {
  security: Schemas["AccountSecurity"];
  onChange: () => void;
}): JSX.Element {
  const { totpEnabled, recoveryCodesLeft: count } = security;
  const mustVerify = useMustVerifyEmail();
  const [enrolment, setEnrolment] = useState<Schemas["TotpEnrolment"]>();
  const [codes, setCodes] = useState<Schemas["RecoveryCodes"]>();
  const cancel = (): void => setEnrolment(undefined);

  async function confirm({ text }: Values): Promise<void> {
    setCodes(await ask(auth.api.POST("/api/v1/users/me/totp/confirm", { body: { code: text("code") } })));
    setEnrolment(undefined);
  }

  // Only now, since a reload that fails would take the codes off the screen.
  function closeCodes(): void {
    setCodes(undefined);
    onChange();
  }

  return (
    <Panel title={t.twoStep} lead={t.twoStepLead}>
      <Row
        icon={<Smartphone />}
        title={shared.authenticator}
        badge={totpEnabled ? <Badge tone="success">{shared.on}</Badge> : <Badge>{shared.off}</Badge>}
        details={[mustVerify ? t.needsEmail : t.appExamples]}
      >
        {totpEnabled ? (
          <FormButton
            label={shared.turnOff}
            title={t.turnOffTitle}
            lead={t.turnOffBody}
            success={t.turnedOff}
            isDestructive
            onSubmit={() => ask(auth.api.DELETE("/api/v1/users/me/totp")).then(onChange)}
          />
        ) : (
          <ActionButton
            isOff={mustVerify}
            action={() => ask(auth.api.POST("/api/v1/users/me/totp")).then(setEnrolment)}
          >
            {t.setUp}
          </ActionButton>
        )}
      </Row>
      {totpEnabled && (
        <Row
          icon={<LifeBuoy />}
          title={t.recoveryCodes}
          badge={<Badge tone={count <= FEW_CODES ? "warning" : undefined}>{t.codesLeft({ count })}</Badge>}
          details={[t.recoveryLead]}
        >
          <FormButton
            label={t.replace}
            look="secondary"
            title={t.replaceTitle}
            lead={t.replaceBody}
            isDestructive
            onSubmit={() => ask(auth.api.POST("/api/v1/users/me/recovery-codes")).then(setCodes)}
          />
        </Row>
      )}
      {enrolment && (
        <Dialog title={t.setUpTitle} lead={t.setUpLead} onClose={cancel}>
          <div class="enrolment">
            <QrCode text={enrolment.otpauthUri} label={t.qrCode} />
            <p class="muted">{t.orType}</p>
            <code>{enrolment.secret.replace(/.{4}(?=.)/g, "$& ")}</code>
          </div>
          <Form submit={t.turnOn} onSubmit={confirm} onCancel={cancel}>
            <CodeField />
          </Form>
        </Dialog>
      )}
      {codes && <RecoveryCodes codes={codes.recoveryCodes} onClose={closeCodes} />}
    </Panel>
  );
}
