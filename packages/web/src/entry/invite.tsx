import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAuth } from "../hooks/use-auth.ts";
import { useLoad } from "../hooks/use-load.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { signupChannels } from "../runtime/methods.ts";
import { nameOf } from "../runtime/names.ts";
import { facts } from "../runtime/page.ts";
import { ask } from "../runtime/refusal.ts";
import { readQuery } from "../runtime/router.ts";
import { signOut } from "../runtime/sign-out.ts";
import { Form } from "../ui/form.tsx";
import { LoadFailure, Spinner } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { words } from "../ui/words.ts";
import { textOf } from "./code-steps.tsx";
import { BackToSignIn, EntryCard } from "./entry-card.tsx";
import { FinishAccount } from "./finish-account.tsx";
import { t } from "./messages.ts";

/** Opening it spends and sends nothing, since mail scanners open links too. */
export function Invite(): JSX.Element {
  const token = readQuery("token") ?? "";
  const { user } = useAuth();
  const waysBack = signupChannels(useArrival().config);
  const [isAccepted, setIsAccepted] = useState(false);
  const preview = useLoad(() => ask(auth.api.POST("/api/v1/auth/invite/preview", { body: { token } })));
  const { data: invite, refusal } = preview;

  if (refusal) {
    const { code = "" } = refusal.problem;
    const isCutShort = !token || code === "VALIDATION_ERROR";
    return isCutShort || code.startsWith("INVITE_") ? (
      <EntryCard
        title={t.inviteClosed}
        lead={isCutShort ? t.inviteIncomplete : refusal.message}
        foot={<BackToSignIn />}
      />
    ) : (
      <EntryCard title={words.couldNotLoad}>
        <LoadFailure refusal={refusal} retry={preview.reload} />
      </EntryCard>
    );
  }
  if (!invite) return <Spinner fillsPage />;

  const address = { email: invite.email ?? undefined, phone: invite.phone ?? undefined };
  const sendCode = (): Promise<unknown> => ask(auth.api.POST("/api/v1/auth/invite/request-code", { body: { token } }));
  if (isAccepted) {
    return (
      <FinishAccount
        address={address}
        resend={sendCode}
        confirm={(fields) => ask(auth.api.POST("/api/v1/auth/invite/confirm", { body: { token, ...fields } }))}
      >
        {!(address.email ? waysBack.email : waysBack.sms) && <Notice tone="warning">{t.noWayBack}</Notice>}
      </FinishAccount>
    );
  }
  return (
    <EntryCard title={t.inviteTitle({ product: facts.productName })} lead={t.inviteLead}>
      <dl class="summary">
        <dt>{t.invited}</dt>
        <dd>{textOf(address)}</dd>
        <dt>{t.role}</dt>
        <dd>{invite.role}</dd>
      </dl>
      {user && <Notice tone="info">{t.signOutFirst({ name: nameOf(user) })}</Notice>}
      <Form
        submit={user ? words.signOut : t.accept}
        onSubmit={user ? signOut : () => sendCode().then(() => setIsAccepted(true))}
      />
    </EntryCard>
  );
}
