import type { Schemas } from "@tessera-auth/client";
import { ShieldAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { ask } from "../runtime/refusal.ts";
import { goOnward } from "../runtime/router.ts";
import { Dialog, DialogButton } from "../signed-in/dialog.tsx";
import { findInvites, hasChoices, KeepChoices, readKept, type Traces, WHOLE_LIST } from "../signed-in/keep-choices.tsx";
import { Page, Panel, Row } from "../signed-in/layout.tsx";
import { leaveAfter, useMe } from "../signed-in/me.ts";
import { Button } from "../ui/button.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Onward } from "../ui/onward.tsx";
import { t } from "./messages.ts";

export function SecureAccount(): JSX.Element {
  return (
    <Panel title={t.breakIn}>
      <Row icon={<ShieldAlert />} title={t.shutOut} details={[t.secureLead]}>
        <DialogButton label={t.secure}>{(close) => <SecureDialog close={close} />}</DialogButton>
      </Row>
    </Panel>
  );
}

function SecureDialog({ close }: { close: () => void }): JSX.Element {
  const me = useMe();
  const traces = useLoad(() => findTraces(me));
  const { methods } = useArrival().config;
  return (
    <Dialog title={t.secure} lead={methods.password ? t.passwordFirst : undefined} onClose={close}>
      <Loaded load={traces}>{(found) => <SecureForm traces={found} onCancel={close} />}</Loaded>
    </Dialog>
  );
}

/** The reset has ended every session already, so an app that waits is kept waiting only if something can be removed. */
export function SecureAfterReset(): JSX.Element {
  const me = useMe();
  const traces = useLoad(() => findTraces(me));
  if (facts.redirectTo && traces.data && !hasChoices(traces.data)) return <Onward />;
  return (
    <Page title={t.afterReset} lead={t.afterResetLead} action={<Button onClick={goOnward}>{t.notNow}</Button>}>
      <div class="panel">
        <Loaded load={traces}>
          {(found) => (
            <div class="panel-body">
              <SecureForm traces={found} />
            </div>
          )}
        </Loaded>
      </div>
    </Page>
  );
}

function SecureForm({ traces, onCancel }: { traces: Traces; onCancel?: () => void }): JSX.Element {
  const secure = (values: Values): Promise<void> =>
    leaveAfter("secured", () => ask(auth.api.POST("/api/v1/users/me/secure", { body: readKept(values) })));
  return (
    <Form submit={t.secure} look="danger" onSubmit={secure} onCancel={onCancel}>
      <KeepChoices traces={traces} />
      <Notice tone="warning">{t.signsOutEverywhere}</Notice>
    </Form>
  );
}

async function findTraces(me: Schemas["User"]): Promise<Traces> {
  const params = { query: WHOLE_LIST };
  const [user, passkeys, identities, apiKeys, invites] = await Promise.all([
    // Asked anew, since an intruder may have begun a change since this page was opened.
    ask(auth.api.GET("/api/v1/users/me")),
    ask(auth.api.GET("/api/v1/users/me/passkeys", { params })),
    ask(auth.api.GET("/api/v1/users/me/identities", { params })),
    ask(auth.api.GET("/api/v1/users/me/api-keys", { params })),
    findInvites(me, me),
  ]);
  return { passkeys: passkeys.items, identities: identities.items, apiKeys: apiKeys.items, user, invites };
}
