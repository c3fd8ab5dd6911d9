import type { Schemas } from "@tessera-auth/client";
import { ShieldAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { nameOf } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { Checkbox } from "../signed-in/checkbox.tsx";
import { Dialog, DialogButton } from "../signed-in/dialog.tsx";
import { findInvites, KeepChoices, readKept, type Traces, WHOLE_LIST } from "../signed-in/keep-choices.tsx";
import { Row } from "../signed-in/layout.tsx";
import { useMe } from "../signed-in/me.ts";
import { shared } from "../signed-in/messages.ts";
import { toast } from "../signed-in/toast.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { useMay } from "./access.ts";
import { t } from "./messages.ts";
import type { UserPartProps } from "./update-user.ts";
import { loadUser } from "./user-link.tsx";

type Findings = Traces & Pick<Schemas["AccountSecurity"], "hasPassword" | "totpEnabled">;

/** What someone who may not read the user has to assume. */
const UNSEEN: Findings = {
  passkeys: [],
  identities: [],
  apiKeys: [],
  invites: [],
  hasPassword: true,
  totpEnabled: true,
};

export function SecureUser(props: UserPartProps): JSX.Element {
  return (
    <Row icon={<ShieldAlert />} title={t.afterBreakIn} details={[t.secureLead]}>
      <DialogButton label={t.secure}>{(close) => <SecureDialog {...props} close={close} />}</DialogButton>
    </Row>
  );
}

function SecureDialog({ user, onChange, close }: UserPartProps & { close: () => void }): JSX.Element {
  const me = useMe();
  const { methods, channels } = useArrival().config;
  const maySee = useMay()("listUserPasskeys");
  const findings = useLoad(async () => (maySee ? examine(me, user.id) : UNSEEN));

  async function secure(values: Values): Promise<void> {
    // A password or an app that was added while the dialog lay open has no box, and so is not kept.
    const isTicked = (name: string): boolean => !!values.optional(name);
    const keepPassword = !methods.password || isTicked("keepPassword");
    const body = { ...readKept(values), keepPassword, keepTotp: isTicked("keepTotp") };
    await ask(auth.api.POST("/api/v1/admin/users/{userId}/secure", { params: { path: { userId: user.id } }, body }));
    close();
    onChange();
    toast(t.secured);
  }

  return (
    <Dialog
      title={t.secure}
      lead={(methods.password ? t.secureBody : t.secureBodyPlain)({ name: nameOf(user) })}
      onClose={close}
    >
      <Loaded load={findings}>
        {({ hasPassword, totpEnabled, ...traces }) => (
          <Form submit={t.secure} look="danger" onSubmit={secure} onCancel={close}>
            <KeepChoices traces={traces}>
              {((methods.password && hasPassword) || totpEnabled) && (
                <>
                  {methods.password && hasPassword && (
                    <Checkbox name="keepPassword" label={words.password} hint={t.passwordHint} isTicked />
                  )}
                  {totpEnabled && <Checkbox name="keepTotp" label={shared.authenticator} hint={t.totpHint} isTicked />}
                  {!maySee && channels.sms && <Checkbox name="keepPhone" label={words.phone} hint={shared.phoneHint} />}
                </>
              )}
            </KeepChoices>
            {!maySee && <Notice tone="warning">{t.removesUnseen}</Notice>}
          </Form>
        )}
      </Loaded>
    </Dialog>
  );
}

async function examine(me: Schemas["User"], userId: string): Promise<Findings> {
  const path = { userId };
  const params = { path, query: WHOLE_LIST };
  const [user, security, passkeys, identities, apiKeys] = await Promise.all([
    loadUser(userId),
    ask(auth.api.GET("/api/v1/admin/users/{userId}/security", { params: { path } })),
    ask(auth.api.GET("/api/v1/admin/users/{userId}/passkeys", { params })),
    ask(auth.api.GET("/api/v1/admin/users/{userId}/identities", { params })),
    ask(auth.api.GET("/api/v1/admin/users/{userId}/api-keys", { params })),
  ]);
  const invites = await findInvites(me, user);
  return {
    ...security,
    passkeys: passkeys.items,
    identities: identities.items,
    apiKeys: apiKeys.items,
    user,
    invites,
  };
}
