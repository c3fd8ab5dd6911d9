import type { Schemas } from "@tessera-auth/client";
import { SearchX } from "lucide-preact";
import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { facts } from "../runtime/page.ts";
import { ask } from "../runtime/refusal.ts";
import { EVENT_NAMES, EventSummary } from "../signed-in/events.tsx";
import { Empty, Page } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { type Column, Paged, Table } from "../signed-in/table.tsx";
import { Time } from "../signed-in/time.tsx";
import { Button } from "../ui/button.tsx";
import { FieldErrors } from "../ui/field-errors.ts";
import { Select } from "../ui/select.tsx";
import { AppLink } from "./apps/link.tsx";
import { PlainField } from "./controls.tsx";
import { t } from "./messages.ts";
import { ServiceAccountLink } from "./service-accounts/link.tsx";
import { useFilters } from "./use-filters.ts";
import { UserLink } from "./user-link.tsx";

const COLUMNS: Column<Schemas["AuditEvent"]>[] = [
  { title: shared.event, cell: drawEvent },
  { title: t.target, cell: ({ targetId, details }) => drawParty(targetId, targetId === details.serviceAccountId) },
  { title: t.actor, cell: ({ actorId, details }) => drawParty(actorId, details.actorIsServiceAccount) },
  { title: shared.ipAddress, cell: ({ ipAddress }) => ipAddress && <span class="address">{ipAddress}</span> },
  { title: shared.time, cell: ({ createdAt }) => <Time value={createdAt} isExact /> },
];

export function Audit(): JSX.Element {
  const { settled, bind, clear } = useFilters("type", "targetId", "actorId", "from", "to");
  const { type, targetId, actorId, from, to } = settled;
  const events = usePages((paging) => {
    const period = { since: startOfDay(from, 0), until: startOfDay(to, 1) };
    const query = { ...paging, ...period, type: type as Schemas["AuditEventType"], targetId, actorId };
    return ask(auth.api.GET("/api/v1/admin/audit-events", { params: { query } }));
  }, JSON.stringify(settled));
  const badIds = events.refusal?.problem.errors?.filter(({ field }) => field.endsWith("Id")) ?? [];
  const { methods } = useArrival().config;
  const isOff: Record<string, boolean> = {
    "password.changed": !methods.password,
    "passkey.added": !facts.passkeysAreOn,
    "passkey.removed": !facts.passkeysAreOn,
  };
  const types = Object.entries(EVENT_NAMES).filter(([name]) => name === type || !isOff[name]);

  const action = Object.values(settled).some(Boolean) && <Button onClick={clear}>{t.clear}</Button>;
  return (
    <Page title={t.audit} lead={t.auditLead} action={action}>
      <div class="panel">
        <search class="filters">
          <FieldErrors.Provider value={Object.fromEntries(badIds.map(({ field }) => [field, t.notAnId]))}>
            <Select name="type" label={shared.event} options={[["", t.all], ...types]} {...bind("type")} />
            <PlainField name="targetId" label={t.targetId} placeholder={t.userId} {...bind("targetId")} />
            <PlainField name="actorId" label={t.actorId} placeholder={t.userId} {...bind("actorId")} />
            <PlainField name="from" type="date" label={t.from} {...bind("from")} />
            <PlainField name="to" type="date" label={t.to} {...bind("to")} />
          </FieldErrors.Provider>
        </search>
        {badIds.length === 0 && (
          <Paged pages={events} empty={<Empty icon={SearchX} title={t.noEvents} lead={t.widen} />}>
            {(items) => <Table label={t.audit} items={items} keyOf={({ id }) => id} columns={COLUMNS} />}
          </Paged>
        )}
      </div>
    </Page>
  );
}

function drawEvent(event: Schemas["AuditEvent"]): JSX.Element {
  const { appId } = event.details;
  return <EventSummary event={event} app={appId && <AppLink appId={appId} />} isTechnical />;
}

function drawParty(id: string | null, isServiceAccount = false): JSX.Element | null {
  if (!id) return null;
  return isServiceAccount ? <ServiceAccountLink id={id} /> : <UserLink userId={id} />;
}

/** In the reader's time zone, like the times in the table. */
function startOfDay(day: string | undefined, daysLater: number): string | undefined {
  const start = new Date(`${day}T00:00`);
  start.setDate(start.getDate() + daysLater);
  return start.toJSON() ?? undefined;
}
