import type { Schemas } from "@tessera-auth/client";
import { MailPlus, Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { usePages } from "../hooks/use-pages.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Badge, Empty, Page } from "../signed-in/layout.tsx";
import { type Column, Paged, Table } from "../signed-in/table.tsx";
import { Time } from "../signed-in/time.tsx";
import { AddressField, readAddress } from "../ui/address-field.tsx";
import type { Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Select } from "../ui/select.tsx";
import { ORDINARY_ROLE } from "./access.ts";
import { RoleBadges } from "./badges.tsx";
import { t } from "./messages.ts";
import { ServiceAccountLink } from "./service-accounts/link.tsx";
import { UserLink } from "./user-link.tsx";

type Invite = Schemas["Invite"];

export function Invites(): JSX.Element {
  const { channels } = useArrival().config;
  const invites = usePages((query) => ask(auth.api.GET("/api/v1/admin/invites", { params: { query } })));

  function send(values: Values): Promise<void> {
    // The form can be sent before the choice of roles has arrived.
    const body = { ...readAddress(values), role: values.optional("role") ?? ORDINARY_ROLE };
    return ask(auth.api.POST("/api/v1/auth/invite", { body })).then(invites.reload);
  }

  const columns: Column<Invite>[] = [
    { title: t.invited, cell: ({ email, phone }) => <strong>{email ?? phone}</strong> },
    { title: t.role, cell: ({ role }) => <RoleBadges roles={[role]} /> },
    { title: t.invitedBy, cell: drawSender },
    { title: t.expires, cell: drawExpiry },
    { cell: (invite) => <Revoke invite={invite} onChange={invites.reload} /> },
  ];
  const action = (channels.email || channels.sms) && (
    <FormButton
      label={t.invite}
      look="primary"
      icon={Plus}
      submit={t.sendInvite}
      success={t.inviteSent}
      onSubmit={send}
    >
      <AddressField channels={channels} autocomplete="off" />
      <RoleChoice />
    </FormButton>
  );
  return (
    <Page title={t.invites} lead={t.invitesLead} action={action}>
      {!action && <Notice tone="info">{t.invitesOff}</Notice>}
      <div class="panel">
        <Paged pages={invites} empty={<Empty icon={MailPlus} title={t.noInvites} />}>
          {(items) => <Table label={t.invites} items={items} keyOf={({ id }) => id} columns={columns} />}
        </Paged>
      </div>
    </Page>
  );
}

/** Starts on the ordinary role, since the first by name is `admin`. */
function RoleChoice(): JSX.Element {
  const roles = useLoad(() => ask(auth.api.GET("/api/v1/admin/invites/roles")));
  return (
    <Loaded load={roles}>
      {({ items }) => (
        <Select name="role" label={t.role} options={items.map(({ name }) => [name, name])} initial={ORDINARY_ROLE} />
      )}
    </Loaded>
  );
}

function drawSender({ invitedBy, serviceAccountId }: Invite): JSX.Element {
  return serviceAccountId ? <ServiceAccountLink id={serviceAccountId} /> : <UserLink userId={invitedBy} />;
}

function drawExpiry({ expiresAt }: Invite): JSX.Element {
  return Date.parse(expiresAt) <= Date.now() ? (
    <Badge tone="warning">{t.expired}</Badge>
  ) : (
    <Time value={expiresAt} isAhead />
  );
}

function Revoke({ invite, onChange }: { invite: Invite; onChange: () => void }): JSX.Element {
  const address = invite.email ?? invite.phone ?? "";
  const params = { path: { inviteId: invite.id } };
  return (
    <FormButton
      label={t.revoke}
      about={address}
      title={t.revokeTitle}
      lead={t.revokeBody({ address })}
      success={t.revoked}
      isDestructive
      onSubmit={() => ask(auth.api.DELETE("/api/v1/admin/invites/{inviteId}", { params })).then(onChange)}
    />
  );
}
