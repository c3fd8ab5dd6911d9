import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useAuth } from "../hooks/use-auth.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { sendSignInMessage } from "../runtime/methods.ts";
import { ask } from "../runtime/refusal.ts";
import { CodeField } from "../ui/code-field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { ResendLink } from "../ui/resend.tsx";
import { words } from "../ui/words.ts";
import { useMe } from "./me.ts";
import { shared } from "./messages.ts";

interface Props {
  channel: Schemas["Channel"];
  onProved: () => unknown;
  onCancel?: () => void;
}

/** By a code that is mailed or texted, or by a link, which signs the person in anew and leads back to this page. */
export function ProveByMessage({ channel, onProved, onCancel }: Props): JSX.Element {
  const me = useMe();
  const { config } = useArrival();
  const { session } = useAuth();
  const [sentInSession, setSentInSession] = useState<string>();
  const isEmail = channel === "email";
  const address = (isEmail ? me.email : me.phone) ?? "";
  const hasCode = !isEmail || config.methods.emailCode;
  const hasLink = isEmail && config.methods.emailLink;
  const send = (): Promise<unknown> =>
    sendSignInMessage(config, isEmail ? { email: address } : { phone: address }, location.href);

  const wasLinkOpened = hasLink && !!sentInSession && session?.userId === me.id && session.sessionId !== sentInSession;
  useEffect(() => void (wasLinkOpened && onProved()), [wasLinkOpened]);

  async function prove({ text }: Values): Promise<void> {
    await ask(auth.api.POST("/api/v1/auth/reauthenticate", { body: { code: text("code"), channel } }));
    await onProved();
  }

  if (!sentInSession) {
    return (
      <Form
        key="send"
        submit={hasCode ? words.sendCode : words.sendLink}
        onSubmit={() => send().then(() => setSentInSession(session?.sessionId))}
        onCancel={onCancel}
      >
        <p>{(hasCode ? shared.willSendCode : shared.willSendLink)({ address })}</p>
      </Form>
    );
  }
  if (!hasCode) {
    return (
      <>
        <p ref={takeFocus} tabIndex={-1}>
          {words.linkSentTo({ address })}
        </p>
        <Notice tone="info">{shared.linkConfirms}</Notice>
        <ResendLink send={send} />
      </>
    );
  }
  return (
    <Form submit={shared.confirm} onSubmit={prove} onCancel={onCancel}>
      <p>{(hasLink ? words.codeAndLinkSentTo : words.codeSentTo)({ address })}</p>
      <CodeField resend={send} />
    </Form>
  );
}

/** The button that had the focus is gone, and there is no field to take it. */
function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
