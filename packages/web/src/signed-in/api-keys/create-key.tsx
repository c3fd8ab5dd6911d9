import type { Schemas } from "@tessera-auth/client";
import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button.tsx";
import { Field } from "../../ui/field.tsx";
import { Form, type Values } from "../../ui/form.tsx";
import { Select } from "../../ui/select.tsx";
import { Checkbox } from "../checkbox.tsx";
import { CopyButton } from "../copy-button.tsx";
import { Dialog, DialogButton } from "../dialog.tsx";
import { shared } from "../messages.ts";
import { PERMISSION_MEANINGS } from "../permission-meanings.ts";
import { t } from "./messages.ts";

const DAY_MS = 86_400_000;
const LIFETIMES_IN_DAYS = [7, 30, 90, 365];

interface Props {
  /** What the key's owner holds. */
  permissions: string[];
  create: (body: Schemas["NewApiKey"]) => Promise<Schemas["CreatedApiKey"]>;
  onCreated: () => void;
}

export function CreateKey(props: Props): JSX.Element {
  return (
    <DialogButton label={t.create} icon={Plus}>
      {(close) => <Steps {...props} close={close} />}
    </DialogButton>
  );
}

function Steps({ permissions, create, onCreated, close }: Props & { close: () => void }): JSX.Element {
  const [key, setKey] = useState<string>();

  async function submit({ text, optional, all }: Values): Promise<void> {
    const days = optional("expiresAt");
    const expiresAt = days && new Date(Date.now() + Number(days) * DAY_MS).toISOString();
    setKey((await create({ name: text("name"), permissions: all("permissions"), expiresAt })).key);
    onCreated();
  }

  if (key) {
    return (
      <Dialog key="made" title={t.copyNow} lead={t.shownOnce} onClose={close}>
        <code class="new-key">{key}</code>
        <div class="form-actions">
          <CopyButton text={key} />
          <Button look="primary" onClick={close}>
            {shared.done}
          </Button>
        </div>
      </Dialog>
    );
  }
  const lifetimes = LIFETIMES_IN_DAYS.map((days): [string, string] => [String(days), t.inDays({ days })]);
  return (
    <Dialog key="form" title={t.create} onClose={close}>
      <Form submit={t.create} onSubmit={submit} onCancel={close}>
        <Field name="name" label={shared.name} hint={t.nameHint} maxLength={64} autocomplete="off" />
        <Select name="expiresAt" label={t.expiry} options={[...lifetimes, ["", t.noExpiry]]} initial="90" />
        {permissions.length === 0 ? (
          <p class="muted">{t.nothingToGive}</p>
        ) : (
          <fieldset>
            <legend>{t.mayDo}</legend>
            {permissions.map((name) => (
              <Checkbox key={name} name="permissions" label={name} hint={PERMISSION_MEANINGS[name]} />
            ))}
          </fieldset>
        )}
      </Form>
    </Dialog>
  );
}
