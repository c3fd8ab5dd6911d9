import type { ComponentChildren, ComponentProps, JSX } from "preact";
import type { Address } from "../runtime/methods.ts";
import { AddressField, readAddress } from "../ui/address-field.tsx";
import { Button } from "../ui/button.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { EntryCard } from "./entry-card.tsx";
import { t } from "./messages.ts";
import { typedAddress, typedLogin } from "./typed-login.ts";

interface AddressFormProps extends Pick<ComponentProps<typeof AddressField>, "channels" | "autocomplete"> {
  submit: string;
  send: (address: Address) => Promise<unknown>;
  onSent: (address: Address) => void;
}

/** The first step: where to send a code or a link. */
export function AddressForm({ submit, send, onSent, ...field }: AddressFormProps): JSX.Element {
  async function begin(values: Values): Promise<void> {
    const address = readAddress(values);
    await send(address);
    typedLogin.text = textOf(address);
    onSent(address);
  }
  return (
    <Form submit={submit} onSubmit={begin}>
      <AddressField suggested={typedAddress()} {...field} />
    </Form>
  );
}

interface SentCardProps {
  address: Address;
  describe: (values: { address: string }) => string;
  /** Left out where the address is not the person's to choose. */
  back?: () => void;
  children: ComponentChildren;
}

/** The frame of the second step. */
export function SentCard({ address, describe, back, children }: SentCardProps): JSX.Element {
  const foot = back && (
    <Button look="link" onClick={back}>
      {address.email ? t.otherAddress : t.otherNumber}
    </Button>
  );
  return (
    <EntryCard
      title={address.email ? t.checkEmail : t.checkPhone}
      lead={describe({ address: textOf(address) })}
      foot={foot}
    >
      {children}
    </EntryCard>
  );
}

export function textOf({ email, phone }: Address): string {
  return email ?? phone ?? "";
}
