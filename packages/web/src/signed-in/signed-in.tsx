import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ConfirmIdentity, useAction } from "../hooks/use-action.ts";
import { useAuth } from "../hooks/use-auth.ts";
import { signOut } from "../runtime/sign-out.ts";
import { Card } from "../ui/card.tsx";
import { LoadFailure, Spinner } from "../ui/loaded.tsx";
import { words } from "../ui/words.ts";
import { leaveAfter, Me, SignOut, signInAndReturn } from "./me.ts";
import { Reauthenticate } from "./reauthenticate.tsx";
import { Toasts } from "./toast.tsx";
import "../styles/shell.css";
import "../styles/content.css";

interface Props {
  /** For a page on which signing out means switching account. */
  returnsAfterSignOut?: boolean;
  children: ComponentChildren;
}

/** Draws its children only for a user, and asks for a fresh sign-in whenever one of their actions needs it. */
export function SignedIn({ returnsAfterSignOut, children }: Props): JSX.Element {
  const { user } = useAuth();
  const [request, setRequest] = useState<{ methods?: string[]; answer: (isConfirmed: boolean) => void }>();
  const { run, isBusy, refusal } = useAction();
  const query = returnsAfterSignOut ? { redirectTo: location.href } : {};
  const leave = (): Promise<void> => run(() => leaveAfter("signed-out", signOut, query));
  useEffect(() => void (user || isBusy || refusal || signInAndReturn()), [user]);
  if (!user && refusal) {
    return (
      <Card title={words.notSignedOut}>
        <LoadFailure refusal={refusal} retry={leave} />
      </Card>
    );
  }
  if (!user) return <Spinner fillsPage />;

  const confirmIdentity = (methods?: string[]): Promise<boolean> =>
    new Promise<boolean>((answer) => setRequest({ methods, answer })).finally(() => setRequest(undefined));
  return (
    // Another tab can sign in as someone else, and nothing of the first user may then stay on the page.
    <Me.Provider key={user.id} value={user}>
      <ConfirmIdentity.Provider value={confirmIdentity}>
        <SignOut.Provider value={leave}>{children}</SignOut.Provider>
      </ConfirmIdentity.Provider>
      {request && <Reauthenticate {...request} />}
      <Toasts />
    </Me.Provider>
  );
}
