import type { ComponentChildren, JSX } from "preact";
import { useArrival } from "../runtime/arrival.ts";
import type { Address } from "../runtime/methods.ts";
import { CodeField } from "../ui/code-field.tsx";
import { Field } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { AccountHint, NewPasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { SentCard, textOf } from "./code-steps.tsx";
import { t } from "./messages.ts";

interface Fields {
  code: string;
  password?: string;
  firstName?: string;
  lastName?: string;
}

interface Props {
  address: Address;
  back?: () => void;
  resend: () => Promise<unknown>;
  confirm: (fields: Fields, values: Values) => Promise<unknown>;
  /** Comes after the names. */
  children?: ComponentChildren;
}

/** The last step of a signup or an invite. */
export function FinishAccount({ address, back, resend, confirm, children }: Props): JSX.Element {
  const { methods } = useArrival().config;
  function submit(values: Values): Promise<unknown> {
    const { text, secret, optional } = values;
    const names = { firstName: optional("firstName"), lastName: optional("lastName") };
    return confirm({ code: text("code"), password: secret("password") || undefined, ...names }, values);
  }
  return (
    <SentCard address={address} describe={words.codeSentTo} back={back}>
      <Form submit={t.create} onSubmit={submit}>
        <CodeField resend={resend} />
        <div class="pair">
          <Field name="firstName" label={words.firstName} autocomplete="given-name" isOptional />
          <Field name="lastName" label={words.lastName} autocomplete="family-name" isOptional />
        </div>
        {children}
        {methods.password && (
          <>
            <AccountHint login={textOf(address)} />
            <NewPasswordField />
          </>
        )}
      </Form>
    </SentCard>
  );
}
