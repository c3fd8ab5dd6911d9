import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAction } from "../hooks/use-action.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { readQuery } from "../runtime/router.ts";
import { isolate } from "../signed-in/app-words.ts";
import { useMe } from "../signed-in/me.ts";
import { ProviderReturn } from "../signed-in/provider-return.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Field, VERBATIM } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { Decision } from "./decision.tsx";
import { t } from "./messages.ts";
import { Terms } from "./terms.tsx";
import { describeUser, WhoWithSwitch } from "./who.tsx";

interface Claim {
  userCode: string;
  asked: Schemas["AppRequest"];
}

/** A code in the link waits for a click too: looking it up ties it to this account, and counts as a sign-in attempt. */
export function Activate(): JSX.Element {
  const [linked, setLinked] = useState(readQuery("user_code"));
  const [claim, setClaim] = useState<Claim>();

  async function lookUp({ text }: Values): Promise<void> {
    const userCode = text("userCode");
    const asked = await ask(auth.api.POST("/api/v1/auth/device-request/preview", { body: { userCode } }));
    setLinked(undefined);
    setClaim({ userCode, asked });
  }

  if (claim) return <Question {...claim} restart={() => setClaim(undefined)} />;
  return (
    <Card title={t.activateTitle} lead={linked ? t.confirmCode : t.enterCode} foot={<WhoWithSwitch />}>
      <ProviderReturn />
      <Form submit={words.continue} onSubmit={lookUp}>
        <Field
          name="userCode"
          label={t.deviceCode}
          class="user-code"
          defaultValue={linked}
          maxLength={32}
          autocomplete="off"
          autofocus={!linked}
          {...VERBATIM}
          autocapitalize="characters"
        />
      </Form>
    </Card>
  );
}

function Question({ userCode, asked, restart }: Claim & { restart: () => void }): JSX.Element {
  const me = useMe();
  const action = useAction();
  const [isAllowed, setIsAllowed] = useState<boolean>();

  async function answer(allow: boolean): Promise<void> {
    await ask(auth.api.POST("/api/v1/auth/device-request/answer", { body: { userCode, allow } }));
    setIsAllowed(allow);
  }

  if (isAllowed !== undefined) return <Card title={isAllowed ? t.deviceAllowed : t.denied} lead={t.returnToDevice} />;
  if (action.refusal?.problem.code === "APP_REQUEST_INVALID") {
    return (
      <Card title={t.deadTitle} lead={action.refusal.message}>
        <Button onClick={restart}>{t.anotherCode}</Button>
      </Card>
    );
  }
  return (
    <Card title={t.allowTitle({ app: isolate(asked.name) })} lead={t.compareCode} foot={describeUser(me)}>
      <p class="user-code">{asOnDevice(userCode)}</p>
      <Notice tone="warning">{t.codeWarning}</Notice>
      <Terms asked={asked} />
      <Decision action={action} answer={answer} />
    </Card>
  );
}

function asOnDevice(typed: string): string {
  const letters = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z]/g, "");
  return `${letters.slice(0, 4)}-${letters.slice(4)}`;
}
