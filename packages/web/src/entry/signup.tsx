import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { type Address, canSignUp, signupChannels } from "../runtime/methods.ts";
import { facts } from "../runtime/page.ts";
import { ask } from "../runtime/refusal.ts";
import { Field, PhoneField, VERBATIM } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Link } from "../ui/link.tsx";
import { NewPasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { AddressForm } from "./code-steps.tsx";
import { BackToSignIn, describeDestination, EntryCard } from "./entry-card.tsx";
import { FinishAccount } from "./finish-account.tsx";
import { t } from "./messages.ts";
import { Providers } from "./providers.tsx";

export function Signup(): JSX.Element {
  const { config } = useArrival();
  const [address, setAddress] = useState<Address>();
  if (!canSignUp(config)) return <EntryCard title={t.signupClosed} lead={t.byInvitation} foot={<BackToSignIn />} />;

  if (address) {
    const channel = address.email ? "email" : "sms";
    return (
      <FinishAccount
        address={address}
        back={() => setAddress(undefined)}
        resend={() => sendCode(address)}
        confirm={(fields, { optional }) => {
          const body = { channel, ...address, phone: address.phone ?? optional("phone"), ...fields } as const;
          return ask(auth.api.POST("/api/v1/auth/signup/confirm", { body }));
        }}
      >
        {address.email && config.channels.sms && <PhoneField isOptional />}
      </FinishAccount>
    );
  }

  const foot = (
    <>
      {t.haveAccount} <Link to="/login">{words.signIn}</Link>
    </>
  );
  const lead = describeDestination() ?? t.signupLead({ product: facts.productName });
  const channels = signupChannels(config);
  return (
    <EntryCard title={t.createAccount} lead={lead} foot={foot}>
      <Providers />
      {channels.email || channels.sms ? (
        <AddressForm channels={channels} submit={words.continue} send={sendCode} onSent={setAddress} />
      ) : (
        config.methods.password && <Register />
      )}
    </EntryCard>
  );
}

function sendCode(body: Address): Promise<unknown> {
  return ask(auth.api.POST("/api/v1/auth/signup/request-code", { body }));
}

function Register(): JSX.Element {
  function register({ text, secret }: Values): Promise<unknown> {
    const body = { username: text("username"), password: secret("password") };
    return ask(auth.api.POST("/api/v1/auth/register", { body }));
  }
  return (
    <Form submit={t.create} onSubmit={register}>
      <Field
        name="username"
        label={words.username}
        hint={words.usernameHint}
        autocomplete="username"
        autofocus
        {...VERBATIM}
      />
      <NewPasswordField />
    </Form>
  );
}
