import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { type Address, signInChannels } from "../runtime/methods.ts";
import { ask, hasCode, type Refusal } from "../runtime/refusal.ts";
import { navigate, readQuery, urlOf } from "../runtime/router.ts";
import { Button } from "../ui/button.tsx";
import { CodeField } from "../ui/code-field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Link } from "../ui/link.tsx";
import { Onward } from "../ui/onward.tsx";
import { AccountHint, NewPasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { AddressForm, SentCard, textOf } from "./code-steps.tsx";
import { BackToSignIn, EntryCard, SignUpInstead } from "./entry-card.tsx";
import { type NoticeName, t } from "./messages.ts";
import { noteReset } from "./recent-reset.ts";
import { typedLogin } from "./typed-login.ts";

/** Refusals that no other code or password would get past. */
const DEAD_ENDS = ["EMAIL_NOT_VERIFIED", "AUTH_PHONE_INSUFFICIENT", "AUTH_METHOD_DISABLED"] as const;

export function Reset(): JSX.Element {
  const { methods, channels } = useArrival().config;
  const [address, setAddress] = useState<Address>();
  const [deadEnd, setDeadEnd] = useState<Refusal>();

  function startOver(): void {
    typedLogin.text = "";
    setAddress(undefined);
    setDeadEnd(undefined);
  }

  function explain(thrown: unknown): void {
    if (!DEAD_ENDS.some((code) => hasCode(thrown, code))) throw thrown;
    setDeadEnd(thrown as Refusal);
  }

  if (!methods.password) return <Onward go={() => location.replace(urlOf("/login"))} />;
  if (!channels.email && !channels.sms) {
    return <EntryCard title={t.resetTitle} lead={t.resetIsOff} foot={<BackToSignIn />} />;
  }
  if (deadEnd) return <DeadEnd refusal={deadEnd} startOver={startOver} />;
  if (address) {
    return (
      <SentCard address={address} describe={t.resetSent} back={() => setAddress(undefined)}>
        <Form submit={t.reset} onSubmit={(values) => confirm(address, values).catch(explain)}>
          <CodeField resend={() => sendCode(address)} />
          <AccountHint login={textOf(address)} />
          <NewPasswordField name="newPassword" label={words.newPassword} />
        </Form>
      </SentCard>
    );
  }
  return (
    <EntryCard
      title={t.resetTitle}
      lead={readQuery("after") === "undo" ? t.undone : t.resetLead}
      foot={<BackToSignIn />}
    >
      <AddressForm channels={channels} submit={words.sendCode} send={sendCode} onSent={setAddress} />
    </EntryCard>
  );
}

function DeadEnd({ refusal, startOver }: { refusal: Refusal; startOver: () => void }): JSX.Element {
  const { config } = useArrival();
  const { code, params, message } = refusal.problem;
  const card = { title: t.resetTitle, foot: <BackToSignIn /> };
  if (code === "AUTH_PHONE_INSUFFICIENT") {
    return config.channels.email ? (
      <EntryCard {...card} lead={t.phoneInsufficient}>
        <Button look="primary" onClick={startOver}>
          {t.resetByEmail}
        </Button>
      </EntryCard>
    ) : (
      <EntryCard {...card} lead={`${t.phoneInsufficient} ${t.resetIsOff}`} />
    );
  }
  if (code !== "EMAIL_NOT_VERIFIED") return <EntryCard {...card} lead={message} />;
  const canSignIn = signInChannels(config).email;
  return (
    <EntryCard {...card} lead={config.methods.emailCode ? message : canSignIn ? t.linkFirst : t.cannotReset}>
      {canSignIn && (
        <Link class="button primary" to="/login" query={{ with: "code" }}>
          {config.methods.emailCode ? t.codeTitle : t.linkTitle}
        </Link>
      )}
      {params?.canSignUp && <SignUpInstead />}
    </EntryCard>
  );
}

function sendCode(body: Address): Promise<unknown> {
  return ask(auth.api.POST("/api/v1/auth/password-reset", { body }));
}

async function confirm(address: Address, { text, secret }: Values): Promise<void> {
  const body = { ...address, code: text("code"), newPassword: secret("newPassword") };
  await ask(auth.api.POST("/api/v1/auth/password-reset/confirm", { body }));
  noteReset();
  navigate("/login", { notice: "password-changed" satisfies NoticeName });
}
