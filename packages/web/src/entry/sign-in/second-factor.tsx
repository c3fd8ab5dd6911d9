import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { auth } from "../../runtime/auth.ts";
import { ask, hasCode } from "../../runtime/refusal.ts";
import { Button } from "../../ui/button.tsx";
import { CodeField } from "../../ui/code-field.tsx";
import { RecoveryCodeField } from "../../ui/field.tsx";
import { Form, type Values } from "../../ui/form.tsx";
import { words } from "../../ui/words.ts";
import { EntryCard, SignUpInstead } from "../entry-card.tsx";
import { t } from "../messages.ts";

export interface FactorStep {
  name: "second-factor";
  /** After a provider's redirect, it is in a cookie. */
  mfaToken?: string;
  canSignUp?: boolean;
}

interface Props extends FactorStep {
  restart: (failure?: string) => void;
}

/** Throws again whatever does not ask for a second factor. */
export function toFactorStep(thrown: unknown): FactorStep {
  if (!hasCode(thrown, "AUTH_MFA_REQUIRED")) throw thrown;
  const { mfaToken, canSignUp } = thrown.problem.params ?? {};
  return { name: "second-factor", mfaToken, canSignUp };
}

export function SecondFactor({ mfaToken, canSignUp, restart }: Props): JSX.Element {
  const [usesApp, setUsesApp] = useState(true);

  async function verify({ optional }: Values): Promise<void> {
    const body = { mfaToken, code: optional("code"), recoveryCode: optional("recoveryCode") };
    try {
      await ask(auth.api.POST("/api/v1/auth/mfa/verify", { body }));
    } catch (thrown) {
      if (!hasCode(thrown, "AUTH_MFA_TOKEN_INVALID")) throw thrown;
      restart(thrown.message);
    }
  }

  const foot = (
    <Button look="link" onClick={() => restart()}>
      {t.backToSignIn}
    </Button>
  );
  return (
    <EntryCard key={usesApp} title={t.secondFactor} lead={usesApp ? words.enterAppCode : t.recoveryLead} foot={foot}>
      <Form submit={words.verify} onSubmit={verify}>
        {usesApp ? <CodeField /> : <RecoveryCodeField />}
      </Form>
      <div class="choices other-ways">
        <Button onClick={() => setUsesApp(!usesApp)}>{usesApp ? words.useRecoveryCode : words.useApp}</Button>
      </div>
      {canSignUp && <SignUpInstead />}
    </EntryCard>
  );
}
