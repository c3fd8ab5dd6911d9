import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { useAuth } from "../hooks/use-auth.ts";
import { useArrival } from "../runtime/arrival.ts";
import { facts } from "../runtime/page.ts";
import { urlOf, useRoute } from "../runtime/router.ts";
import { Notice } from "../ui/notice.tsx";
import { Onward } from "../ui/onward.tsx";
import { words } from "../ui/words.ts";
import { EntryCard } from "./entry-card.tsx";
import { Invite } from "./invite.tsx";
import { leave } from "./leave.ts";
import { t } from "./messages.ts";
import { Reset } from "./reset.tsx";
import { EmailLink } from "./sign-in/email-link.tsx";
import { Login } from "./sign-in/login.tsx";
import { Signup } from "./signup.tsx";
import { UndoEmail } from "./undo-email.tsx";

/** The pages on the way in. Whoever is signed in, by any way, goes on from here, unless there is more to read or do. */
export function Entry(): JSX.Element {
  const [page] = useRoute();
  const { user } = useAuth();
  const failure = useArrival().providerFailure?.message;
  const cameSignedIn = useRef(true);
  cameSignedIn.current &&= !!user;
  const hasMoreToRead = cameSignedIn.current && (page === "invite" || facts.redirectIsRefused || !!failure);

  if (page === "undo-email") return <UndoEmail />;
  if (page === "email-link") return <EmailLink />;
  if (user && !hasMoreToRead) return <Onward go={leave} />;
  if (page === "invite") return <Invite />;
  if (user) {
    return (
      <EntryCard title={t.signedIn}>
        {failure && <Notice tone="warning">{failure}</Notice>}
        <a class="button primary" href={facts.redirectTo ? urlOf("/login") : urlOf("/account")}>
          {facts.redirectTo ? words.continue : t.openAccount}
        </a>
      </EntryCard>
    );
  }
  return page === "signup" ? <Signup /> : page === "reset" ? <Reset /> : <Login />;
}
