import type { AuthState } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAuth } from "../../hooks/use-auth.ts";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { sendSignInMessage } from "../../runtime/methods.ts";
import { loginOf } from "../../runtime/names.ts";
import { facts } from "../../runtime/page.ts";
import { ask, hasCode } from "../../runtime/refusal.ts";
import { navigate } from "../../runtime/router.ts";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Onward } from "../../ui/onward.tsx";
import { words } from "../../ui/words.ts";
import { BackToSignIn, describeDestination, EntryCard } from "../entry-card.tsx";
import { leave } from "../leave.ts";
import { t } from "../messages.ts";
import { typedLogin } from "../typed-login.ts";
import { CodeLogin } from "./code-login.tsx";
import { type FactorStep, SecondFactor, toFactorStep } from "./second-factor.tsx";
import { forgetLink, type MagicLink, useLink } from "./use-link.ts";

type Step = { name: "offer" } | { name: "dead"; reason: string } | { name: "sent" } | FactorStep;

/** Who was signed in at the click. A guest has no `accessToken` here, since its session goes on. */
interface Before {
  login: string;
  accessToken?: string | null;
}

/** Opening it does nothing, since mail scanners open links and run their scripts. */
export function EmailLink(): JSX.Element {
  const link = useLink();
  const { emailLink } = useArrival().config.methods;
  if (emailLink && link) return <Redeem key={link} link={link} />;
  return <EntryCard title={t.linkClosed} lead={emailLink ? t.linkIncomplete : t.linksAreOff} foot={<BackToSignIn />} />;
}

function Redeem({ link }: { link: MagicLink }): JSX.Element {
  const { config } = useArrival();
  const state = useAuth();
  const [step, setStep] = useState<Step>({ name: "offer" });
  const [before, setBefore] = useState<Before>();
  const { email } = link;
  const { user } = state;
  const toSignIn = (): void => navigate("/login");
  const attempt = (signIn: Promise<unknown>): Promise<void> =>
    signIn.then(
      () => {},
      (thrown) => setStep(toFactorStep(thrown)),
    );

  async function redeem(): Promise<void> {
    typedLogin.text = email;
    // An app on another origin may have signed someone in since this page was opened.
    await auth.refresh();
    const accessToken = auth.getState().user && (await auth.getAccessToken());
    setBefore({ login: identify(auth.getState()), accessToken });
    try {
      await attempt(ask(auth.api.POST("/api/v1/auth/email-link-session", { body: link })));
    } catch (thrown) {
      if (!hasCode(thrown, "EMAIL_LINK_INVALID") && !hasCode(thrown, "VALIDATION_ERROR")) throw thrown;
      setStep({ name: "dead", reason: t.linkIsDead });
    }
    forgetLink();
  }

  if (before && user && identify(state) !== before.login) return <Onward go={() => void finish(before)} />;
  if (step.name === "second-factor") {
    return <SecondFactor {...step} restart={(reason) => (reason ? setStep({ name: "dead", reason }) : toSignIn())} />;
  }
  if (step.name === "sent") return <CodeLogin address={{ email }} attempt={attempt} back={toSignIn} />;

  const account = (
    <dl class="summary">
      <dt>{words.email}</dt>
      <dd>{email}</dd>
    </dl>
  );
  const foot = user ? (
    <Button look="link" onClick={leave}>
      {t.stayAs({ name: loginOf(user) })}
    </Button>
  ) : (
    <BackToSignIn />
  );
  if (step.name === "dead") {
    const resend = (): Promise<void> =>
      sendSignInMessage(config, { email }, facts.redirectTo).then(() => setStep({ name: "sent" }));
    return (
      <EntryCard key="dead" title={t.linkClosed} lead={step.reason} foot={foot}>
        {account}
        <Form submit={t.sendNewLink} onSubmit={resend} />
      </EntryCard>
    );
  }
  const isSameUser = user?.email?.toLowerCase() === email.toLowerCase();
  return (
    <EntryCard
      title={isSameUser ? words.confirmIdentity : t.signInTo({ product: facts.productName })}
      lead={isSameUser ? t.linkRenews : (describeDestination() ?? t.linkIsYours)}
      foot={!isSameUser && foot}
    >
      {account}
      {user && !isSameUser && <Notice tone="warning">{t.signsOutHere({ name: loginOf(user) })}</Notice>}
      <Form submit={isSameUser ? words.continue : words.signIn} onSubmit={redeem} />
    </EntryCard>
  );
}

/** With the user, since a guest keeps its session. */
function identify({ session }: AuthState): string {
  return `${session?.userId} ${session?.sessionId}`;
}

/** The session that was replaced ends only now, so that a dead link signs nobody out. */
async function finish({ accessToken }: Before): Promise<void> {
  forgetLink();
  if (accessToken) {
    // Without the cookies, which are the new session's. If this fails, the old one is still listed, to be ended by hand.
    const headers = { Authorization: `Bearer ${accessToken}` };
    await auth.api.POST("/api/v1/auth/logout", { headers, credentials: "omit" }).catch(() => {});
  }
  leave();
}
