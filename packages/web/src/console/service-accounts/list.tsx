import type { Schemas } from "@tessera-auth/client";
import { Bot, Plus } from "lucide-preact";
import type { JSX } from "preact";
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
import { RoleBadges } from "../badges.tsx";
import { t as common } from "../messages.ts";
import { AccountFields, readAccount } from "./fields.tsx";
import { t } from "./messages.ts";
import { ServiceAccountPage } from "./page.tsx";

const ACCOUNTS = "/api/v1/admin/service-accounts";

const COLUMNS: Column<Schemas["ServiceAccount"]>[] = [
  {
    title: shared.name,
    cell: ({ id, name, isActive }) => (
      <div class="badges">
        <Link to={`/console/service-accounts/${id}`}>
          <bdi>{name}</bdi>
        </Link>
        {!isActive && <Badge tone="danger">{common.disabled}</Badge>}
      </div>
    ),
  },
  { title: common.description, cell: ({ description }) => description },
  { title: common.roles, cell: ({ roles }) => <RoleBadges roles={roles} /> },
  { title: t.created, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

export function ServiceAccounts(): JSX.Element {
  const [, , id] = useRoute();
  return id ? <ServiceAccountPage key={id} id={id} /> : <List />;
}

function List(): JSX.Element {
  const accounts = usePages((query) => ask(auth.api.GET(ACCOUNTS, { params: { query } })));
  async function create(values: Values): Promise<void> {
    const { id } = await ask(auth.api.POST(ACCOUNTS, { body: readAccount(values) }));
    navigate(`/console/service-accounts/${id}`);
  }
  const action = (
    <FormButton label={t.create} look="primary" icon={Plus} submit={t.submit} onSubmit={create}>
      <AccountFields />
    </FormButton>
  );
  return (
    <Page title={t.serviceAccounts} lead={t.lead} action={action}>
      <div class="panel">
        <Paged pages={accounts} empty={<Empty icon={Bot} title={t.none} lead={t.noneLead} />}>
          {(items) => <Table label={t.serviceAccounts} items={items} keyOf={({ id }) => id} columns={COLUMNS} />}
        </Paged>
      </div>
    </Page>
  );
}
