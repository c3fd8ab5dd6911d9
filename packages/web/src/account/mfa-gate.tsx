import type { Schemas } from "@tessera-auth/client";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useAuth } from "../hooks/use-auth.ts";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { ask, Refusal } from "../runtime/refusal.ts";
import { urlOf } from "../runtime/router.ts";
import { Page, Panel } from "../signed-in/layout.tsx";
import { Proofs } from "../signed-in/reauthenticate.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { ActionButton } from "./action-button.tsx";
import { Email } from "./addresses/email.tsx";
import { EmailNudge, useMustVerifyEmail } from "./addresses/verify-email.tsx";
import { t } from "./messages.ts";
import { Passkeys } from "./passkeys.tsx";
import { TwoStep } from "./two-step.tsx";

const FACTORS = ["passkey", "totp", "recoveryCode"];
const LEAD = facts.passkeysAreOn ? t.mfaLead : t.mfaLeadApp;

/** The page that a session without permissions must get through first, or null once it may go on. */
export function useMfaGate(): JSX.Element | null {
  const isRequired = !!useAuth().session?.mfaRequired;
  // It stays until its last step is done, or a refresh of the tokens could take the recovery codes off the screen.
  const [isBegun, setIsBegun] = useState(false);
  if (isRequired && !isBegun) setIsBegun(true);
  return isRequired || isBegun ? <MfaGate onPassed={() => setIsBegun(false)} /> : null;
}

/** For the account's own pages, which need no permission and so stay open. */
export function MfaNudge(): JSX.Element | null {
  if (!useAuth().session?.mfaRequired) return null;
  return (
    <Notice tone="warning">
      {LEAD}{" "}
      <a class="link" href={urlOf("/account/continue")}>
        {t.mfaBegin}
      </a>
    </Notice>
  );
}

function MfaGate({ onPassed }: { onPassed: () => void }): JSX.Element {
  const factors = useLoad(async () => {
    const [security, passkeys] = await Promise.all([
      ask(auth.api.GET("/api/v1/users/me/security")),
      ask(auth.api.GET("/api/v1/users/me/passkeys")),
    ]);
    return { security, hasFactor: security.totpEnabled || (facts.passkeysAreOn && passkeys.items.length > 0) };
  });

  /** The tokens in hand were issued without permissions. */
  async function pass(): Promise<void> {
    if (!(await auth.refresh())) throw new Refusal();
    onPassed();
  }

  return (
    <Page title={t.mfaTitle} lead={LEAD}>
      <Loaded load={factors}>
        {({ security, hasFactor }) =>
          hasFactor ? (
            <Panel title={words.confirmIdentity} lead={t.mfaShow}>
              <div class="panel-body">
                <div class="stack narrow-form">
                  <Proofs methods={FACTORS} onProved={pass} />
                  <p class="muted">{t.mfaLost}</p>
                </div>
              </div>
            </Panel>
          ) : (
            <Enrol security={security} onApp={() => pass().catch(factors.reload)} onPasskey={factors.reload} />
          )
        }
      </Loaded>
    </Page>
  );
}

interface EnrolProps {
  security: Schemas["AccountSecurity"];
  /** Setting an app up shows it too. */
  onApp: () => void;
  /** A new passkey has yet to be shown. */
  onPasskey: () => void;
}

function Enrol({ security, onApp, onPasskey }: EnrolProps): ComponentChildren {
  const canMail = useArrival().config.channels.email;
  if (!useMustVerifyEmail()) {
    return (
      <>
        <Notice tone="info">{facts.passkeysAreOn ? t.mfaChoose : t.mfaSetUp}</Notice>
        <TwoStep security={security} onChange={onApp} />
        {facts.passkeysAreOn && <Passkeys onAdded={onPasskey} />}
      </>
    );
  }
  const removeEmail = (): Promise<unknown> => ask(auth.api.PATCH("/api/v1/users/me", { body: { email: null } }));
  return (
    <>
      <EmailNudge />
      {!canMail && (
        <Notice tone="warning">
          {t.cannotVerify}{" "}
          <ActionButton look="link" action={removeEmail}>
            {t.removeEmail}
          </ActionButton>
        </Notice>
      )}
      <Email />
    </>
  );
}
