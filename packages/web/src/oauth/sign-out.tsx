import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useAction } from "../hooks/use-action.ts";
import { useAuth } from "../hooks/use-auth.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { Refusal } from "../runtime/refusal.ts";
import { urlOf } from "../runtime/router.ts";
import { signOut } from "../runtime/sign-out.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { LoadFailure, Spinner } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { t } from "./messages.ts";
import { describeUser } from "./who.tsx";

/** It goes on only once Tessera has been told, since a session that is still open would be sent straight back here. */
export function SignOutPage(): JSX.Element {
  const { user, status } = useAuth();
  const { run, isBusy, refusal } = useAction();
  const goOnAfter = (work: () => Promise<void>) => (): Promise<void> =>
    run(async () => {
      await work();
      if (!auth.getState().user) location.replace(facts.redirectTo ?? urlOf("/login", { notice: "signed-out" }));
    });
  const isNobody = status === "signed-out" || status === "guest";
  useLayoutEffect(() => void (isNobody && goOnAfter(catchUp)()), [isNobody]);

  if (refusal && !user) {
    return (
      <Card title={words.notSignedOut}>
        <LoadFailure refusal={refusal} retry={goOnAfter(catchUp)} />
      </Card>
    );
  }
  if (!user) return <Spinner fillsPage />;
  return (
    <Card title={t.signOutTitle({ product: facts.productName })} lead={t.signOutLead} foot={describeUser(user)}>
      {facts.redirectIsRefused && <Notice tone="warning">{t.redirectRefused}</Notice>}
      <div class="choices">
        <Button look="primary" isBusy={isBusy} onClick={goOnAfter(signOut)}>
          {words.signOut}
        </Button>
        <a class="button secondary" href={urlOf("/account", { redirectTo: undefined })}>
          {t.stay}
        </a>
      </div>
    </Card>
  );
}

/** Someone who looks signed out may still owe Tessera a sign-out, or have a session that the page could not ask about. */
async function catchUp(): Promise<void> {
  if (!(await auth.refresh())) throw new Refusal({ message: words.signOutFailed });
}
