import type { paths, Schemas } from "@tessera-auth/client";
import { reauthenticateWithPasskey } from "@tessera-auth/client/passkeys";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { phoneMayOpen, signInChannels } from "../runtime/methods.ts";
import { loginOf } from "../runtime/names.ts";
import { findPasskeyObstacle, passkeyWorked } from "../runtime/passkeys.ts";
import { ask } from "../runtime/refusal.ts";
import { Button } from "../ui/button.tsx";
import { CodeField } from "../ui/code-field.tsx";
import { RecoveryCodeField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { AccountHint, PasswordField } from "../ui/password-field.tsx";
import { ProviderButtons } from "../ui/provider-buttons.tsx";
import { words } from "../ui/words.ts";
import { Dialog } from "./dialog.tsx";
import { useMe } from "./me.ts";
import { shared } from "./messages.ts";
import { ProveByMessage } from "./prove-by-message.tsx";
import { rememberSession } from "./provider-return.tsx";

const LABELS = {
  password: shared.usePassword,
  passkey: words.usePasskey,
  totp: words.useApp,
  recoveryCode: words.useRecoveryCode,
  email: words.useEmailCode,
  sms: words.useSmsCode,
};

type Way = keyof typeof LABELS;
type Proof = paths["/api/v1/auth/reauthenticate"]["post"]["requestBody"]["content"]["application/json"];

interface ProofsProps {
  /** The only ways that will do, in the server's names. */
  methods?: string[];
  onProved: () => unknown;
  onCancel?: () => void;
}

export function Reauthenticate(props: { methods?: string[]; answer: (isConfirmed: boolean) => void }): JSX.Element {
  const { methods, answer } = props;
  const cancel = (): void => answer(false);
  return (
    <Dialog title={words.confirmIdentity} lead={methods ? shared.factorLead : shared.confirmLead} onClose={cancel}>
      <Proofs methods={methods} onProved={() => answer(true)} onCancel={cancel} />
    </Dialog>
  );
}

/** The user's ways to prove who they are, one at a time. */
export function Proofs({ methods, ...outcomes }: ProofsProps): JSX.Element {
  const me = useMe();
  const { config } = useArrival();
  const options = useLoad(() => findWays(me, config, methods));
  const [chosen, setChosen] = useState<Way>();
  return (
    <Loaded load={options}>
      {({ ways, providers }) => {
        const way = chosen ?? ways[0];
        const others = ways.filter((other) => other !== way);
        return (
          <>
            {way && <Prove key={way} way={way} {...outcomes} />}
            {others.length > 0 && <p class="divider">{words.or}</p>}
            {others.length > 0 && (
              <div class="choices">
                {others.map((other) => (
                  <Button key={other} onClick={() => setChosen(other)}>
                    {other === "email" && !config.methods.emailCode ? words.useEmailLink : LABELS[other]}
                  </Button>
                ))}
              </div>
            )}
            {providers.length > 0 && (
              <ProviderButtons providers={providers} returnTo={location.href} onLeave={rememberSession} />
            )}
            {!way && providers.length === 0 && (
              <Notice tone="info">
                {methods ? shared.passkeyOnly({ domain: config.passkeyDomain }) : shared.signInAgain}
              </Notice>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

async function findWays(
  me: Schemas["User"],
  config: Schemas["AuthConfig"],
  methods: string[] | undefined,
): Promise<{ ways: Way[]; providers: Schemas["AuthConfig"]["providers"] }> {
  const [security, passkeys, identities] = await Promise.all([
    ask(auth.api.GET("/api/v1/users/me/security")),
    ask(auth.api.GET("/api/v1/users/me/passkeys")),
    ask(auth.api.GET("/api/v1/users/me/identities")),
  ]);
  const channels = signInChannels(config);
  const has: Record<Way, boolean> = {
    password: security.hasPassword && config.methods.password,
    passkey: passkeys.items.length > 0 && !findPasskeyObstacle(config),
    totp: security.totpEnabled,
    recoveryCode: security.recoveryCodesLeft > 0,
    email: !security.totpEnabled && me.emailVerified && channels.email,
    sms: !security.totpEnabled && me.phoneVerified && channels.sms && phoneMayOpen(me, security.hasPassword),
  };
  // A provider would be followed by the second factor, which is enough on its own.
  const linked = security.totpEnabled || methods ? [] : identities.items.map(({ provider }) => provider);
  return {
    ways: (Object.keys(has) as Way[]).filter((way) => has[way] && (!methods || methods.includes(way))),
    providers: config.providers.filter(({ id }) => linked.includes(id)),
  };
}

function Prove({ way, onProved, onCancel }: Omit<ProofsProps, "methods"> & { way: Way }): JSX.Element {
  const me = useMe();

  async function prove({ optional, secret }: Values): Promise<void> {
    const password = secret("password") || undefined;
    const body: Proof = { password, code: optional("code"), recoveryCode: optional("recoveryCode") };
    await ask(auth.api.POST("/api/v1/auth/reauthenticate", { body }));
    await onProved();
  }

  if (way === "passkey") {
    const prompt = async (): Promise<unknown> => passkeyWorked(await reauthenticateWithPasskey(auth)) && onProved();
    return <Form submit={words.usePasskey} onSubmit={prompt} onCancel={onCancel} />;
  }
  if (way === "email" || way === "sms") return <ProveByMessage channel={way} onProved={onProved} onCancel={onCancel} />;
  return (
    <Form submit={shared.confirm} onSubmit={prove} onCancel={onCancel}>
      <AccountHint login={loginOf(me)} />
      {way === "password" && <PasswordField autofocus />}
      {way === "recoveryCode" && <RecoveryCodeField />}
      {way === "totp" && <p>{words.enterAppCode}</p>}
      {way === "totp" && <CodeField />}
    </Form>
  );
}
