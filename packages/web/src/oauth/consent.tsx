import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useAction } from "../hooks/use-action.ts";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { isolate } from "../signed-in/app-words.ts";
import { ProviderReturn } from "../signed-in/provider-return.tsx";
import { Card } from "../ui/card.tsx";
import { LoadFailure, Spinner } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { DeadEnd } from "./dead-end.tsx";
import { Decision } from "./decision.tsx";
import { t } from "./messages.ts";
import { Terms } from "./terms.tsx";
import { WhoWithSwitch } from "./who.tsx";

const LOOPBACK = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost\.?)$/;

export function Consent({ request }: { request: string }): JSX.Element {
  const { data, refusal, reload } = useLoad(() =>
    ask(auth.api.POST("/api/v1/auth/app-request/preview", { body: { request } })),
  );
  if (!refusal) return data ? <Question request={request} asked={data} /> : <Spinner fillsPage />;
  if (refusal.problem.code === "APP_REQUEST_INVALID") return <DeadEnd reason={refusal.message} />;
  if (refusal.problem.code === "VALIDATION_ERROR") return <DeadEnd reason={t.incomplete} />;
  return (
    <Card title={words.couldNotLoad}>
      <LoadFailure refusal={refusal} retry={reload} />
    </Card>
  );
}

function Question({ request, asked }: { request: string; asked: Schemas["AppRequest"] }): JSX.Element {
  const action = useAction();
  const { providerFailure } = useArrival();
  // Someone who cancels the reauthentication, here or at a provider, is asked after all, and so can deny or switch.
  const [isAutomatic, setIsAutomatic] = useState(!asked.needsConsent && !providerFailure);
  const [answered, setAnswered] = useState<{ allow: boolean; redirectTo: string }>();
  const app = isolate(asked.name);
  const target = new URL(asked.redirectUri as string);
  const isWeb = /^https?:$/.test(target.protocol);
  const isProgram = !isWeb || LOOPBACK.test(target.hostname);

  async function answer(allow: boolean): Promise<void> {
    const { redirectTo } = await ask(auth.api.POST("/api/v1/auth/app-request/answer", { body: { request, allow } }));
    setAnswered({ allow, redirectTo });
    // By script, since `form-action` would block a form's redirect.
    location.replace(redirectTo);
  }

  useLayoutEffect(() => {
    if (isAutomatic) void action.run(() => answer(true)).then(() => setIsAutomatic(false));
  }, []);

  if (action.refusal?.problem.code === "APP_REQUEST_INVALID") return <DeadEnd reason={action.refusal.message} />;
  if (answered && !isWeb) {
    return (
      <Card title={answered.allow ? t.allowed : t.denied} lead={t.closeTab}>
        {/* A browser may refuse to open a program without a fresh click. */}
        <a class="button secondary" href={answered.redirectTo}>
          {t.openApp}
        </a>
      </Card>
    );
  }
  if (answered || isAutomatic) {
    return (
      <Card title={t.continuingTo({ app })}>
        {/* It ends the session that a confirmation at a provider has replaced. */}
        <div hidden>
          <ProviderReturn />
        </div>
        <Spinner />
      </Card>
    );
  }
  const lead = isProgram
    ? t.leadsToProgram({ address: isWeb ? target.host : `${target.protocol}//` })
    : t.leadsToSite({ host: target.host });
  return (
    <Card title={t.allowTitle({ app })} lead={lead} foot={<WhoWithSwitch />}>
      <ProviderReturn />
      <Terms asked={asked} />
      {isProgram && <Notice tone="warning">{t.programWarning}</Notice>}
      <Decision action={action} answer={answer} />
    </Card>
  );
}
