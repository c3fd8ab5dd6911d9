import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { type Address, sendSignInMessage } from "../../runtime/methods.ts";
import { facts } from "../../runtime/page.ts";
import { ask } from "../../runtime/refusal.ts";
import { Button } from "../../ui/button.tsx";
import { CodeField } from "../../ui/code-field.tsx";
import { Form, type Values } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ResendLink } from "../../ui/resend.tsx";
import { words } from "../../ui/words.ts";
import { AddressForm, SentCard } from "../code-steps.tsx";
import { EntryCard } from "../entry-card.tsx";
import { t } from "../messages.ts";

interface SendProps {
  channel: Schemas["Channel"];
  onSent: (address: Address) => void;
}

export function SendForm({ channel, onSent, autocomplete }: SendProps & { autocomplete?: string }): JSX.Element {
  const { config } = useArrival();
  const isEmail = channel === "email";
  return (
    <AddressForm
      channels={{ email: isEmail, sms: !isEmail }}
      autocomplete={autocomplete}
      submit={isEmail && !config.methods.emailCode ? words.sendLink : words.sendCode}
      send={(address) => sendSignInMessage(config, address, facts.redirectTo)}
      onSent={onSent}
    />
  );
}

export function SendCard({ back, ...form }: SendProps & { back: () => void }): JSX.Element {
  const { emailCode, emailLink } = useArrival().config.methods;
  const [title, lead] =
    form.channel === "sms"
      ? [t.smsTitle, t.smsLead]
      : emailCode
        ? [t.codeTitle, emailLink ? t.codeAndLinkLead : t.codeLead]
        : [t.linkTitle, t.linkLead];
  const foot = (
    <Button look="link" onClick={back}>
      {t.backToSignIn}
    </Button>
  );
  return (
    <EntryCard title={title} lead={lead} foot={foot}>
      <SendForm {...form} />
    </EntryCard>
  );
}

interface SentProps {
  address: Address;
  attempt: (signIn: Promise<unknown>) => Promise<void>;
  back: () => void;
}

/** Takes the code, if the message has one. A link signs in from another tab, which the client hears of. */
export function CodeLogin({ address, attempt, back }: SentProps): JSX.Element {
  const { config } = useArrival();
  const { email, phone = "" } = address;
  const hasLink = !!email && config.methods.emailLink;
  const resend = (): Promise<unknown> => sendSignInMessage(config, address, facts.redirectTo);

  function signIn({ text }: Values): Promise<void> {
    return attempt(
      email
        ? ask(auth.api.POST("/api/v1/auth/email-session", { body: { email, token: text("code") } }))
        : ask(auth.api.POST("/api/v1/auth/phone-session", { body: { phone, code: text("code") } })),
    );
  }

  if (hasLink && !config.methods.emailCode) {
    return (
      <SentCard address={address} describe={words.linkSentTo} back={back}>
        <Notice tone="info">{t.linkGoesOn}</Notice>
        <ResendLink send={resend} />
      </SentCard>
    );
  }
  return (
    <SentCard address={address} describe={hasLink ? words.codeAndLinkSentTo : words.codeSentTo} back={back}>
      <Form submit={words.signIn} onSubmit={signIn}>
        <CodeField resend={resend} />
      </Form>
    </SentCard>
  );
}
