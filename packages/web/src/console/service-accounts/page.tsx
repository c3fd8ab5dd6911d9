import type { Schemas } from "@tessera-auth/client";
import { ArrowLeft, Ban, Bot, CircleCheck, Shield, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../../hooks/use-load.ts";
import { usePages } from "../../hooks/use-pages.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { navigate } from "../../runtime/router.ts";
import { CreateKey } from "../../signed-in/api-keys/create-key.tsx";
import { KeyList } from "../../signed-in/api-keys/key-list.tsx";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Badge, Empty, Page, Panel, Row } from "../../signed-in/layout.tsx";
import { shared } from "../../signed-in/messages.ts";
import { Link } from "../../ui/link.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { useMay } from "../access.ts";
import { t as common } from "../messages.ts";
import { UserLink } from "../user-link.tsx";
import { AccountFields, readAccount } from "./fields.tsx";
import { t } from "./messages.ts";

const ACCOUNT = "/api/v1/admin/service-accounts/{serviceAccountId}";
const LIST = "/console/service-accounts";

type Account = Schemas["ServiceAccount"];

export function ServiceAccountPage({ id }: { id: string }): JSX.Element {
  const account = useLoad(() => ask(auth.api.GET(ACCOUNT, { params: { path: { serviceAccountId: id } } })));
  const isMissing = ["NOT_FOUND", "VALIDATION_ERROR"].includes(account.refusal?.problem.code ?? "");
  return (
    <>
      <Link class="link back" to={LIST}>
        <ArrowLeft aria-hidden />
        {t.all}
      </Link>
      {isMissing ? (
        <Page title={t.serviceAccount}>
          <div class="panel">
            <Empty icon={Bot} title={t.missing} />
          </div>
        </Page>
      ) : (
        <Loaded load={account}>{(found) => <Parts account={found} onChange={account.reload} />}</Loaded>
      )}
    </>
  );
}

function Parts({ account, onChange }: { account: Account; onChange: () => void }): JSX.Element {
  const { id, name, description, isActive, roles, permissions } = account;
  const params = { path: { serviceAccountId: id } };
  const change = (body: Partial<Pick<Account, "name" | "description" | "roles" | "isActive">>): Promise<void> =>
    ask(auth.api.PATCH(ACCOUNT, { params, body })).then(onChange);
  const lead = (description || !isActive) && (
    <span class="badges">
      {description}
      {!isActive && <Badge tone="danger">{common.disabled}</Badge>}
    </span>
  );
  const events = useMay()("listAuditEvents") && (
    <Link class="button secondary" to="/console/audit" query={{ actorId: id }}>
      {common.viewEvents}
    </Link>
  );
  const edit = (
    <FormButton
      label={shared.edit}
      submit={shared.save}
      success={shared.saved}
      onSubmit={(values) => change(readAccount(values))}
    >
      <AccountFields account={account} />
    </FormButton>
  );
  const [toggle, effect] = isActive ? [t.disable, t.disableLead] : [t.enable, t.enableLead];
  return (
    <Page title={name} lead={lead} action={events}>
      <Panel title={t.access} action={edit}>
        <Row
          icon={<Shield />}
          title={roles.join(", ") || t.noRoles}
          details={[permissions.join(", ") || t.noPermissions]}
        />
      </Panel>
      <Keys account={account} />
      <Panel title={common.dangerZone}>
        <Row icon={isActive ? <Ban /> : <CircleCheck />} title={toggle} details={[effect]}>
          <FormButton
            label={toggle}
            lead={effect}
            success={shared.saved}
            isDestructive={isActive}
            onSubmit={() => change({ isActive: !isActive })}
          />
        </Row>
        <Row icon={<Trash2 />} title={shared.delete} details={[t.deleteLead]}>
          <FormButton
            label={shared.delete}
            title={t.deleteTitle}
            lead={t.deleteLead}
            success={t.deleted}
            isDestructive
            onSubmit={() => ask(auth.api.DELETE(ACCOUNT, { params })).then(() => navigate(LIST))}
          />
        </Row>
      </Panel>
    </Page>
  );
}

function Keys({ account }: { account: Account }): JSX.Element {
  const path = { serviceAccountId: account.id };
  const keys = usePages((query) => ask(auth.api.GET(`${ACCOUNT}/api-keys`, { params: { path, query } })));
  const action = (
    <CreateKey
      permissions={account.permissions}
      create={(body) => ask(auth.api.POST(`${ACCOUNT}/api-keys`, { params: { path }, body }))}
      onCreated={keys.reload}
    />
  );
  return (
    <KeyList
      keys={keys}
      lead={t.keysLead}
      action={action}
      note={({ createdBy }) =>
        createdBy && (
          <span class="muted">
            {t.madeBy} <UserLink userId={createdBy} />
          </span>
        )
      }
      remove={(apiKeyId) =>
        ask(auth.api.DELETE(`${ACCOUNT}/api-keys/{apiKeyId}`, { params: { path: { ...path, apiKeyId } } }))
      }
    />
  );
}
