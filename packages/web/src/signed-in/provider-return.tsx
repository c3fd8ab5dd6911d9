import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { useRoute } from "../runtime/router.ts";
import { Notice } from "../ui/notice.tsx";
import { shared } from "./messages.ts";

/** With the path, since two deployments can share an origin. */
const STORAGE_KEY = `tessera confirming${facts.basePath}`;

/** A provider confirms someone by signing them in anew, so the session that it replaces has to be remembered. */
export function rememberSession(): void {
  const { session } = auth.getState();
  sessionStorage.setItem(STORAGE_KEY, `${session?.userId} ${session?.sessionId}`);
}

/** Says how a visit to a provider ended, until the person moves on. */
export function ProviderReturn(): JSX.Element | null {
  const { providerFailure } = useArrival();
  const path = useRoute().join("/");
  const [[arrivalPath, userId, sessionId]] = useState(() => [path, ...takeRemembered()]);
  const { session } = auth.getState();
  const isReplaced = sessionId && sessionId !== session?.sessionId;
  const isSameUser = userId === session?.userId;

  useEffect(() => {
    if (!isReplaced || !isSameUser) return;
    // No cookie names it any longer. If this fails, it is still in the list of sessions, to be ended by hand.
    auth.api.DELETE("/api/v1/users/me/sessions/{sessionId}", { params: { path: { sessionId } } }).catch(() => {});
  }, []);

  if (path !== arrivalPath) return null;
  if (providerFailure) return <Notice tone="error">{providerFailure.message}</Notice>;
  if (!isReplaced) return null;
  return (
    <Notice tone={isSameUser ? "success" : "warning"}>{isSameUser ? shared.confirmed : shared.someoneElse}</Notice>
  );
}

function takeRemembered(): string[] {
  try {
    const remembered = sessionStorage.getItem(STORAGE_KEY);
    sessionStorage.removeItem(STORAGE_KEY);
    return remembered?.split(" ") ?? [];
  } catch {
    return [];
  }
}
