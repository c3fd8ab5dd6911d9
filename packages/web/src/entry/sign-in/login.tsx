import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Arrival, useArrival } from "../../runtime/arrival.ts";
import { type Address, signInChannels } from "../../runtime/methods.ts";
import { hasCode } from "../../runtime/refusal.ts";
import { readQuery } from "../../runtime/router.ts";
import { t } from "../messages.ts";
import { CodeLogin, SendCard } from "./code-login.tsx";
import { type FactorStep, SecondFactor, toFactorStep } from "./second-factor.tsx";
import { WaysIn } from "./ways-in.tsx";

type Step =
  | { name: "start"; failure?: string }
  | { name: "send"; channel: Schemas["Channel"] }
  | { name: "sent"; address: Address; from: Step }
  | FactorStep;

export function Login(): JSX.Element {
  const arrival = useArrival();
  const [step, setStep] = useState(() => {
    const first = firstStep(arrival);
    // It is news only once, however often the person comes back to this page.
    arrival.providerFailure = undefined;
    return first;
  });
  const restart = (failure?: string): void => setStep({ name: "start", failure });
  const onSent = (address: Address): void =>
    setStep({ name: "sent", address, from: step.name === "send" ? step : { name: "start" } });

  async function attempt(signIn: Promise<unknown>): Promise<void> {
    try {
      await signIn;
    } catch (thrown) {
      if (hasCode(thrown, "AUTH_PHONE_INSUFFICIENT")) restart(`${t.phoneInsufficient} ${t.useAnotherWay}`);
      else setStep(toFactorStep(thrown));
    }
  }

  if (step.name === "second-factor") return <SecondFactor {...step} restart={restart} />;
  if (step.name === "send") return <SendCard channel={step.channel} onSent={onSent} back={() => restart()} />;
  if (step.name === "sent")
    return <CodeLogin address={step.address} attempt={attempt} back={() => setStep(step.from)} />;
  return (
    <WaysIn
      failure={step.failure}
      attempt={attempt}
      onChannel={(channel) => setStep({ name: "send", channel })}
      onSent={onSent}
    />
  );
}

function firstStep({ providerFailure, config }: Arrival): Step {
  if (providerFailure?.code === "AUTH_MFA_REQUIRED") return { name: "second-factor" };
  if (providerFailure?.code === "EMAIL_IN_USE") return { name: "start", failure: t.linkInstead };
  const wantsMail = !providerFailure && readQuery("with") === "code" && signInChannels(config).email;
  return wantsMail ? { name: "send", channel: "email" } : { name: "start", failure: providerFailure?.message };
}
