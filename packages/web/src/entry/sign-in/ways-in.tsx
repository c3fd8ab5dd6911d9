import type { Schemas } from "@tessera-auth/client";
import { signInWithPasskey } from "@tessera-auth/client/passkeys";
import { Fingerprint, Mail, MessageSquare } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useAction } from "../../hooks/use-action.ts";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { type Address, canSignUp, signInChannels } from "../../runtime/methods.ts";
import { facts } from "../../runtime/page.ts";
import { findPasskeyObstacle, passkeyWorked } from "../../runtime/passkeys.ts";
import { ask } from "../../runtime/refusal.ts";
import { readQuery } from "../../runtime/router.ts";
import { Button } from "../../ui/button.tsx";
import { Field, VERBATIM } from "../../ui/field.tsx";
import { Form, type Values } from "../../ui/form.tsx";
import { Link } from "../../ui/link.tsx";
import { Notice, RefusalNotice } from "../../ui/notice.tsx";
import { PasswordField } from "../../ui/password-field.tsx";
import { words } from "../../ui/words.ts";
import { describeDestination, EntryCard } from "../entry-card.tsx";
import { findNotice, t } from "../messages.ts";
import { Providers } from "../providers.tsx";
import { typedLogin } from "../typed-login.ts";
import { SendForm } from "./code-login.tsx";

type Channel = Schemas["Channel"];

interface Props {
  failure?: string;
  attempt: (signIn: Promise<unknown>) => Promise<void>;
  onChannel: (channel: Channel) => void;
  onSent: (address: Address) => void;
}

/** The first way that is on gets the form, and the others a button each. */
export function WaysIn({ failure, attempt, onChannel, onSent }: Props): JSX.Element {
  const { config } = useArrival();
  const { methods, providers } = config;
  const offersPasskeys = !findPasskeyObstacle(config);
  const notice = findNotice(readQuery("notice"));
  const channels = (["email", "sms"] as const).filter((channel) => signInChannels(config)[channel]);
  const mainChannel = methods.password ? undefined : channels.shift();
  const hasForm = methods.password || !!mainChannel;
  const passkey = usePasskeySignIn(offersPasskeys && hasForm);
  const autocomplete = offersPasskeys ? "username webauthn" : undefined;
  const labels = { email: methods.emailCode ? words.useEmailCode : words.useEmailLink, sms: words.useSmsCode };

  const foot = canSignUp(config) && (
    <>
      {t.noAccount} <Link to="/signup">{t.signUp}</Link>
    </>
  );
  return (
    <EntryCard
      title={t.signInTo({ product: facts.productName })}
      lead={describeDestination() ?? t.welcomeBack}
      foot={foot}
    >
      {failure ? <Notice tone="error">{failure}</Notice> : notice && <Notice tone="success">{notice}</Notice>}
      <Providers />
      {methods.password && <PasswordForm attempt={attempt} autocomplete={autocomplete} />}
      {mainChannel && <SendForm channel={mainChannel} autocomplete={autocomplete} onSent={onSent} />}
      {(channels.length > 0 || offersPasskeys) && (
        <div class="choices side-by-side other-ways">
          {channels.map((channel) => (
            <Button key={channel} icon={channel === "sms" ? MessageSquare : Mail} onClick={() => onChannel(channel)}>
              {labels[channel]}
            </Button>
          ))}
          {offersPasskeys && (
            <Button
              look={hasForm ? "secondary" : "primary"}
              icon={Fingerprint}
              isBusy={passkey.isBusy}
              onClick={passkey.prompt}
            >
              {words.usePasskey}
            </Button>
          )}
        </div>
      )}
      {!hasForm && !offersPasskeys && providers.length === 0 && (
        <Notice tone="warning">{methods.passkey ? t.passkeysOnly({ domain: config.passkeyDomain }) : t.noWayIn}</Notice>
      )}
      <RefusalNotice refusal={passkey.refusal} />
    </EntryCard>
  );
}

function PasswordForm({ attempt, autocomplete }: Pick<Props, "attempt"> & { autocomplete?: string }): JSX.Element {
  const { channels } = useArrival().config;
  const [suggestion] = useState(typedLogin.text);

  function signIn({ text, secret }: Values): Promise<void> {
    const body = { username: text("username"), password: secret("password") };
    return attempt(ask(auth.api.POST("/api/v1/auth/login", { body })));
  }

  return (
    <Form submit={words.signIn} onSubmit={signIn}>
      <Field
        name="username"
        label={channels.sms ? t.loginOrPhone : t.login}
        autocomplete={autocomplete ?? "username"}
        defaultValue={suggestion}
        onInput={(event) => Object.assign(typedLogin, { text: event.currentTarget.value })}
        autofocus
        {...VERBATIM}
      />
      <PasswordField aside={(channels.email || channels.sms) && <Link to="/reset">{t.forgot}</Link>} />
    </Form>
  );
}

/** Passkeys are also offered in the username's autofill, which a prompt ends and which is therefore begun again. */
function usePasskeySignIn(hasAutofill: boolean): ReturnType<typeof useAction> & { prompt: () => void } {
  const action = useAction();
  const [promptCount, setPromptCount] = useState(0);

  useEffect(() => {
    if (!hasAutofill) return;
    const leaving = new AbortController();
    void signInWithPasskey(auth, { autofill: true, signal: leaving.signal }).then((outcome) => {
      // Nobody asked for autofill, so only a passkey that was picked and then refused is worth an error.
      if (outcome.status === "failed" && ["AUTH_INVALID_CREDENTIALS", "USER_DISABLED"].includes(outcome.code)) {
        void action.run(() => passkeyWorked(outcome));
      }
    });
    return () => leaving.abort();
  }, [promptCount]);

  async function prompt(): Promise<void> {
    await action.run(async () => passkeyWorked(await signInWithPasskey(auth)));
    setPromptCount((count) => count + 1);
  }
  return { ...action, prompt };
}
