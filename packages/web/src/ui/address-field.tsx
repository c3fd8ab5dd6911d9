import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../runtime/locale.ts";
import type { Address, Channels } from "../runtime/methods.ts";
import { Button } from "./button.tsx";
import { EmailField, PhoneField } from "./field.tsx";
import type { Values } from "./form.tsx";

const t = catalogue({
  usePhone: ["Use phone", "改用手机号"],
  useEmail: ["Use email", "改用邮箱"],
});

interface Props {
  channels: Channels;
  suggested?: Address;
  /** `off` for an address that is someone else's. */
  autocomplete?: string;
}

/** An email or a phone number, as far as `channels` has them. */
export function AddressField({ channels, suggested = {}, autocomplete }: Props): JSX.Element {
  const [isEmail, setIsEmail] = useState(channels.email && !(channels.sms && suggested.phone));
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.querySelector("input")?.focus(), [isEmail]);

  const aside = channels.email && channels.sms && (
    <Button look="link" onClick={() => setIsEmail(!isEmail)}>
      {isEmail ? t.usePhone : t.useEmail}
    </Button>
  );
  const shared = { aside, autofocus: true, ...(autocomplete && { autocomplete }) };
  return (
    <div ref={frame}>
      {isEmail ? (
        <EmailField defaultValue={suggested.email} {...shared} />
      ) : (
        <PhoneField defaultValue={suggested.phone} {...shared} />
      )}
    </div>
  );
}

export function readAddress({ optional }: Values): Address {
  return { email: optional("email"), phone: optional("phone") };
}
