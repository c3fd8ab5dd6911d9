import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Arrival, useArrival } from "../runtime/arrival.ts";
import { hasCode } from "../runtime/refusal.ts";
import { readQuery } from "../runtime/router.ts";
import { CodeLogin } from "./code-login.tsx";
import { t } from "./messages.ts";
import { PasswordLogin } from "./password-login.tsx";
import { SecondFactor } from "./second-factor.tsx";

type Step =
  | { name: "password"; failure?: string }
  | { name: "code" }
  /** After a provider's redirect, the token is in a cookie. */
  | { name: "second-factor"; mfaToken?: string; canSignUp?: boolean };

export function Login(): JSX.Element {
  const arrival = useArrival();
  const [step, setStep] = useState(() => {
    const first = firstStep(arrival.providerFailure);
    // It is news only once, however often the person comes back to this page.
    arrival.providerFailure = undefined;
    return first;
  });
  const restart = (failure?: string): void => setStep({ name: "password", failure });

  async function attempt(signIn: Promise<unknown>): Promise<void> {
    try {
      await signIn;
    } catch (thrown) {
      if (!hasCode(thrown, "AUTH_MFA_REQUIRED")) throw thrown;
      const { mfaToken, canSignUp } = thrown.problem.params ?? {};
      setStep({ name: "second-factor", mfaToken, canSignUp });
    }
  }

  if (step.name === "second-factor")
    return <SecondFactor mfaToken={step.mfaToken} canSignUp={step.canSignUp} restart={restart} />;
  if (step.name === "code") return <CodeLogin attempt={attempt} back={() => restart()} />;
  return <PasswordLogin failure={step.failure} attempt={attempt} onCode={() => setStep({ name: "code" })} />;
}

function firstStep(providerFailure: Arrival["providerFailure"]): Step {
  if (providerFailure?.code === "AUTH_MFA_REQUIRED") return { name: "second-factor" };
  if (providerFailure?.code === "EMAIL_IN_USE") return { name: "password", failure: t.linkInstead };
  if (!providerFailure && readQuery("with") === "code") return { name: "code" };
  return { name: "password", failure: providerFailure?.message };
}
