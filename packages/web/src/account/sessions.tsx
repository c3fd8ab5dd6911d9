import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Page, Panel } from "../signed-in/layout.tsx";
import { leaveAfter } from "../signed-in/me.ts";
import { shared } from "../signed-in/messages.ts";
import { SessionList } from "../signed-in/session-list.tsx";
import { AllowedApps } from "./allowed-apps.tsx";
import { t } from "./messages.ts";

export function Sessions(): JSX.Element {
  const sessions = usePages((query) => ask(auth.api.GET("/api/v1/users/me/sessions", { params: { query } })));
  const action = (
    <FormButton
      label={shared.signOutEverywhere}
      look="secondary"
      title={t.everywhereTitle}
      lead={t.everywhereBody}
      isDestructive
      onSubmit={() => leaveAfter("signed-out", () => ask(auth.api.POST("/api/v1/auth/logout-all")))}
    />
  );
  return (
    <Page title={shared.sessions} lead={t.sessionsLead}>
      <Panel title={t.devices} action={action}>
        <SessionList sessions={sessions} revoke={revoke} />
      </Panel>
      <AllowedApps />
    </Page>
  );
}

function revoke(sessionId: string): Promise<unknown> {
  return ask(auth.api.DELETE("/api/v1/users/me/sessions/{sessionId}", { params: { path: { sessionId } } }));
}
