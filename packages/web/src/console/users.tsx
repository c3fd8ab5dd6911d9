import type { Schemas } from "@tessera-auth/client";
import { SearchX } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { loginOf, nameOf } from "../runtime/names.ts";
import { ask, hasCode } from "../runtime/refusal.ts";
import { navigate } from "../runtime/router.ts";
import { Avatar, Badge, Empty, Page, Panel } from "../signed-in/layout.tsx";
import { type Column, Paged, Table } from "../signed-in/table.tsx";
import { Time } from "../signed-in/time.tsx";
import { refuseField } from "../ui/field-errors.ts";
import { Form, type Values } from "../ui/form.tsx";
import { Link } from "../ui/link.tsx";
import { Select } from "../ui/select.tsx";
import { useMay } from "./access.ts";
import { RoleBadges } from "./badges.tsx";
import { PlainField } from "./controls.tsx";
import { CreateUser } from "./create-user.tsx";
import { t } from "./messages.ts";
import { loadRoles } from "./roles.tsx";
import { useFilters } from "./use-filters.ts";
import { loadUser } from "./user-link.tsx";

const COLUMNS: Column<Schemas["User"]>[] = [
  { title: t.user, cell: (user) => <UserCell user={user} /> },
  { title: t.roles, cell: ({ roles }) => <RoleBadges roles={roles} /> },
  { title: t.lastSignIn, cell: ({ lastLoginAt }) => <Time value={lastLoginAt} /> },
  { title: t.joined, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

export function Users(): JSX.Element {
  const may = useMay();
  return (
    <Page title={t.users} lead={t.usersLead} action={may("createUser") && <CreateUser />}>
      {may("listUsers") ? <UserList /> : <OpenById />}
    </Page>
  );
}

function UserList(): JSX.Element {
  const may = useMay();
  const { settled, bind } = useFilters("search", "role", "status");
  const roles = useLoad(async () => (may("listRoles") ? loadRoles() : undefined)).data;
  const { search, role, status } = settled;
  const users = usePages((paging) => {
    const query = { ...paging, search, role, isActive: status ? status === "active" : undefined };
    return ask(auth.api.GET("/api/v1/admin/users", { params: { query } }));
  }, JSON.stringify(settled));

  return (
    <div class="panel">
      <search class="filters user-filters">
        <PlainField name="search" type="search" label={t.search} placeholder={t.searchHint} {...bind("search")} />
        {may("listRoles") && (
          <Select
            name="role"
            label={t.role}
            options={[["", t.all], ...(roles ?? []).map(({ name }): [string, string] => [name, name])]}
            {...bind("role")}
          />
        )}
        <Select
          name="status"
          label={t.status}
          options={[
            ["", t.all],
            ["active", t.active],
            ["disabled", t.disabled],
          ]}
          {...bind("status")}
        />
      </search>
      <Paged pages={users} empty={<Empty icon={SearchX} title={t.noUsers} lead={t.tryOthers} />}>
        {(items) => <Table label={t.users} items={items} keyOf={({ id }) => id} columns={COLUMNS} />}
      </Paged>
    </div>
  );
}

function UserCell({ user }: { user: Schemas["User"] }): JSX.Element {
  const [name, login] = [nameOf(user), loginOf(user)];
  return (
    <div class="person">
      <Avatar person={user} />
      <div>
        <div class="badges">
          <Link class="person-name" to={`/console/users/${user.id}`}>
            <bdi>{name}</bdi>
          </Link>
          {!user.isActive && <Badge tone="danger">{t.disabled}</Badge>}
        </div>
        {login !== name && <p>{login}</p>}
      </div>
    </div>
  );
}

function OpenById(): JSX.Element {
  async function open({ text }: Values): Promise<void> {
    const { id } = await loadUser(text("userId")).catch((thrown) => {
      if (hasCode(thrown, "VALIDATION_ERROR")) refuseField("userId", t.notAnId);
      throw thrown;
    });
    navigate(`/console/users/${id}`);
  }
  return (
    <Panel title={t.openUser} lead={t.openLead}>
      <div class="panel-body">
        <Form submit={t.open} onSubmit={open}>
          <PlainField name="userId" label={t.userId} isOptional={false} />
        </Form>
      </div>
    </Panel>
  );
}
