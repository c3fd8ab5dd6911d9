import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useAuth } from "../hooks/use-auth.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { nameOf } from "../runtime/names.ts";
import { ask, hasCode, Refusal } from "../runtime/refusal.ts";
import { navigate, urlOf } from "../runtime/router.ts";
import { Form } from "../ui/form.tsx";
import { Link } from "../ui/link.tsx";
import { Notice } from "../ui/notice.tsx";
import { BackToSignIn, EntryCard } from "./entry-card.tsx";
import { type NoticeName, t } from "./messages.ts";
import { typedLogin } from "./typed-login.ts";

/** Opening it does nothing, since mail scanners open links too. */
export function UndoEmail(): JSX.Element {
  const { user } = useAuth();
  const { methods, channels } = useArrival().config;
  const token = useToken();
  const [deadToken, setDeadToken] = useState<string>();

  async function undo(): Promise<void> {
    try {
      const { email } = await ask(auth.api.POST("/api/v1/auth/email-change/undo", { body: { token } }));
      typedLogin.text = email;
    } catch (thrown) {
      if (hasCode(thrown, "EMAIL_IN_USE")) throw new Refusal({ message: t.undoTaken });
      const isDead = hasCode(thrown, "UNDO_LINK_INVALID") || hasCode(thrown, "VALIDATION_ERROR");
      if (isDead) return setDeadToken(token);
      throw thrown;
    }
    // The next page sends on whoever is signed in.
    if (auth.getState().user) await auth.logout();
    history.replaceState(null, "", urlOf("/login"));
    if (methods.password) navigate("/reset", { after: "undo" });
    else navigate("/login", { notice: "email-restored" satisfies NoticeName });
  }

  if (!token || token === deadToken) {
    const advice = methods.password ? t.undoInvalid : t.undoInvalidSignIn;
    return (
      <EntryCard title={t.linkClosed} lead={token ? advice : t.linkIncomplete} foot={<BackToSignIn />}>
        {token && methods.password && (
          <Link class="button secondary" to="/reset">
            {t.reset}
          </Link>
        )}
      </EntryCard>
    );
  }
  return (
    <EntryCard key={token} title={t.undoTitle} lead={t.undoLead}>
      <ul class="effects">
        <li>{t.undoRestores}</li>
        <li>{t.undoSignsOut}</li>
        <li>{t.undoRemoves}</li>
        {channels.sms && <li>{t.undoPhone}</li>}
        {methods.password && <li>{t.undoThen}</li>}
      </ul>
      {user && <Notice tone="info">{t.signsOutHere({ name: nameOf(user) })}</Notice>}
      <Form submit={t.undo} onSubmit={undo} />
    </EntryCard>
  );
}

/** A second link that is opened in this tab differs only in its fragment, and so loads nothing. */
function useToken(): string {
  const [fragment, setFragment] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = (): void => setFragment(location.hash);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return new URLSearchParams(fragment.slice(1)).get("token") ?? "";
}
