import type { Schemas } from "@tessera-auth/client";
import { History } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { EventSummary } from "../signed-in/events.tsx";
import { Empty, Page } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { type Column, Paged, Table } from "../signed-in/table.tsx";
import { Time } from "../signed-in/time.tsx";
import { t } from "./messages.ts";

const columnsOf = (apps: Schemas["AllowedApp"][] = []): Column<Schemas["AuditEvent"]>[] => [
  {
    title: shared.event,
    cell: (event) => <EventSummary event={event} app={apps.find(({ id }) => id === event.details.appId)?.name} />,
  },
  { title: shared.ipAddress, cell: ({ ipAddress }) => ipAddress },
  { title: shared.time, cell: ({ createdAt }) => <Time value={createdAt} isExact /> },
];

export function Activity(): JSX.Element {
  const events = usePages((query) => ask(auth.api.GET("/api/v1/users/me/audit-events", { params: { query } })));
  // An event holds only an id, and a user can learn the names of only those apps that they still allow.
  const apps = useLoad(() => ask(auth.api.GET("/api/v1/users/me/apps", { params: { query: { limit: 100 } } })));
  const columns = columnsOf(apps.data?.items);
  return (
    <Page title={t.activity} lead={t.activityLead}>
      <div class="panel">
        <Paged pages={events} empty={<Empty icon={History} title={t.noActivity} />}>
          {(items) => <Table label={t.activity} items={items} keyOf={({ id }) => id} columns={columns} />}
        </Paged>
      </div>
    </Page>
  );
}
