import type { Schemas } from "@tessera-auth/client";
import { AppWindow, Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePages } from "../../hooks/use-pages.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { navigate, useRoute } from "../../runtime/router.ts";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Badge, Empty, Page } from "../../signed-in/layout.tsx";
import { shared } from "../../signed-in/messages.ts";
import { type Column, Paged, Table } from "../../signed-in/table.tsx";
import { Time } from "../../signed-in/time.tsx";
import type { Values } from "../../ui/form.tsx";
import { Link } from "../../ui/link.tsx";
import { Select } from "../../ui/select.tsx";
import { NewCredentials } from "./credentials.tsx";
import { readSignIn, SignInFields } from "./fields.tsx";
import { t } from "./messages.ts";
import { AppPage } from "./page.tsx";

const APPS = "/api/v1/admin/apps";

const TYPES: [Schemas["AppType"], string][] = [
  ["confidential", t.confidentialChoice],
  ["public", t.publicChoice],
];

const COLUMNS: Column<Schemas["App"]>[] = [
  {
    title: shared.name,
    cell: ({ id, name, origin }) => (
      <div class="badges">
        <Link to={`/console/apps/${id}`}>
          <bdi>{name}</bdi>
        </Link>
        {origin !== "admin" && <Badge tone="warning">{t.selfRegistered}</Badge>}
      </div>
    ),
  },
  { title: t.clientId, cell: ({ clientId }) => <code>{clientId}</code> },
  { title: t.type, cell: ({ type }) => t[type] },
  { title: t.registered, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

export function Apps(): JSX.Element {
  const [, , id] = useRoute();
  return id ? <AppPage key={id} appId={id} /> : <List />;
}

function List(): JSX.Element {
  const apps = usePages((query) => ask(auth.api.GET(APPS, { params: { query } })));
  const [made, setMade] = useState<Schemas["AppWithSecret"]>();
  async function register(values: Values): Promise<void> {
    const body = { ...readSignIn(values), type: values.text("type") as Schemas["AppType"] };
    setMade(await ask(auth.api.POST(APPS, { body })));
  }
  const action = (
    <FormButton label={t.register} look="primary" icon={Plus} onSubmit={register}>
      <SignInFields>
        <Select name="type" label={t.type} options={TYPES} />
      </SignInFields>
    </FormButton>
  );
  return (
    <Page title={t.apps} lead={t.lead} action={action}>
      <div class="panel">
        <Paged pages={apps} empty={<Empty icon={AppWindow} title={t.none} lead={t.noneLead} />}>
          {(items) => <Table label={t.apps} items={items} keyOf={({ id }) => id} columns={COLUMNS} />}
        </Paged>
      </div>
      {made && <NewCredentials app={made} onClose={() => navigate(`/console/apps/${made.id}`)} />}
    </Page>
  );
}
