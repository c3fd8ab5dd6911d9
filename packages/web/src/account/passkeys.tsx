import type { Schemas } from "@tessera-auth/client";
import { addPasskey } from "@tessera-auth/client/passkeys";
import { Fingerprint, Plus } from "lucide-preact";
import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { findPasskeyObstacle, passkeyWorked } from "../runtime/passkeys.ts";
import { ask, Refusal } from "../runtime/refusal.ts";
import { describePasskey } from "../signed-in/credentials.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Badge, Empty, Panel, Row } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { Paged } from "../signed-in/table.tsx";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { useMustVerifyEmail } from "./addresses/verify-email.tsx";
import { t } from "./messages.ts";

const PASSKEY = "/api/v1/users/me/passkeys/{passkeyId}";

export function Passkeys({ onAdded }: { onAdded?: () => void }): JSX.Element | null {
  const { config } = useArrival();
  const mustVerify = useMustVerifyEmail();
  const passkeys = usePages((query) => ask(auth.api.GET("/api/v1/users/me/passkeys", { params: { query } })));
  // Those from before they were turned off can still be removed.
  if (!facts.passkeysAreOn && !passkeys.data?.items.length) return null;
  const obstacle = findPasskeyObstacle(config);
  const explanations = {
    server: facts.passkeysAreOn ? t.passkeysNeedDomain : t.passkeysAreOff,
    address: t.passkeysElsewhere({ domain: config.passkeyDomain, host: location.hostname }),
    browser: t.passkeysUnsupported,
  };

  async function add({ optional }: Values): Promise<void> {
    const outcome = await addPasskey(auth, { name: optional("name") });
    if (outcome.status === "already-added") throw new Refusal({ message: t.alreadyAdded });
    if (!passkeyWorked(outcome)) throw new Refusal({ message: t.notAdded });
    passkeys.reload();
    onAdded?.();
  }

  const action = !obstacle && (
    <FormButton
      label={t.addPasskey}
      icon={Plus}
      isOff={mustVerify}
      submit={words.continue}
      success={t.passkeyAdded}
      onSubmit={add}
    >
      <NameField name={null} />
    </FormButton>
  );
  const empty = !obstacle && (
    <Empty icon={Fingerprint} title={t.noPasskeys} lead={mustVerify ? t.needsEmail : undefined} />
  );
  return (
    <Panel title={shared.passkeys} lead={facts.passkeysAreOn && t.passkeysLead} action={action}>
      {obstacle && (
        <div class="panel-body">
          <Notice tone="info">{explanations[obstacle]}</Notice>
        </div>
      )}
      <Paged pages={passkeys} empty={empty}>
        {(items) =>
          items.map((passkey) => <PasskeyRow key={passkey.id} passkey={passkey} onChange={passkeys.reload} />)
        }
      </Paged>
    </Panel>
  );
}

function PasskeyRow({ passkey, onChange }: { passkey: Schemas["Passkey"]; onChange: () => void }): JSX.Element {
  const name = passkey.name || shared.passkey;
  const params = { path: { passkeyId: passkey.id } };
  const rename = ({ optional }: Values): Promise<void> =>
    ask(auth.api.PATCH(PASSKEY, { params, body: { name: optional("name") ?? null } })).then(onChange);
  return (
    <Row
      icon={<Fingerprint />}
      title={name}
      badge={passkey.isSynced && <Badge>{t.synced}</Badge>}
      details={describePasskey(passkey)}
    >
      <FormButton label={t.rename} about={name} look="quiet" submit={shared.save} onSubmit={rename}>
        <NameField name={passkey.name} />
      </FormButton>
      <FormButton
        label={shared.remove}
        about={name}
        title={shared.removePasskey}
        lead={t.removePasskeyBody({ name })}
        success={shared.passkeyRemoved}
        isDestructive
        onSubmit={() => ask(auth.api.DELETE(PASSKEY, { params })).then(onChange)}
      />
    </Row>
  );
}

/** Limited here, since by the time the server refused the name, the device would have made the passkey. */
function NameField({ name }: { name: string | null }): JSX.Element {
  return (
    <Field
      name="name"
      label={shared.name}
      hint={t.passkeyNameHint}
      defaultValue={name ?? ""}
      maxLength={64}
      autocomplete="off"
      isOptional
    />
  );
}
