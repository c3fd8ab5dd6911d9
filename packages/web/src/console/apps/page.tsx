import type { Schemas } from "@tessera-auth/client";
import { AppWindow, ArrowLeft, KeyRound, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useLoad } from "../../hooks/use-load.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { navigate } from "../../runtime/router.ts";
import { publisherOf } from "../../signed-in/app-words.ts";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Badge, Empty, Page, Panel, Row } from "../../signed-in/layout.tsx";
import { shared } from "../../signed-in/messages.ts";
import { Link } from "../../ui/link.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Credentials, NewCredentials } from "./credentials.tsx";
import { t } from "./messages.ts";
import { AppSettings } from "./settings.tsx";

const APP = "/api/v1/admin/apps/{appId}";
const LIST = "/console/apps";

type App = Schemas["App"];

export function AppPage({ appId }: { appId: string }): JSX.Element {
  const app = useLoad(() => ask(auth.api.GET(APP, { params: { path: { appId } } })));
  const code = app.refusal?.problem.code;
  return (
    <>
      <Link class="link back" to={LIST}>
        <ArrowLeft aria-hidden />
        {t.all}
      </Link>
      {code === "NOT_FOUND" || code === "VALIDATION_ERROR" ? (
        <Page title={t.app}>
          <div class="panel">
            <Empty icon={AppWindow} title={t.missing} />
          </div>
        </Page>
      ) : (
        <Loaded load={app}>{(found) => <Parts app={found} onChange={app.reload} />}</Loaded>
      )}
    </>
  );
}

function Parts({ app, onChange }: { app: App; onChange: () => void }): JSX.Element {
  const host = publisherOf(app);
  const isSelfRegistered = app.origin !== "admin";
  const lead = (
    <span class="badges">
      {t[app.type]}
      {isSelfRegistered && <Badge tone="warning">{t.selfRegistered}</Badge>}
    </span>
  );
  return (
    <Page title={app.name} lead={lead}>
      {isSelfRegistered && <Notice tone="warning">{host ? t.documentLead({ host }) : t.selfRegisteredLead}</Notice>}
      <Panel title={t.credentials} lead={app.type === "public" ? t.noSecret : t.credentialsLead}>
        <div class="panel-body">
          <Credentials app={app} />
        </div>
      </Panel>
      <AppSettings app={app} onChange={onChange} />
      <DangerZone app={app} />
    </Page>
  );
}

function DangerZone({ app }: { app: App }): JSX.Element {
  const [replaced, setReplaced] = useState<Schemas["AppWithSecret"]>();
  const params = { path: { appId: app.id } };
  return (
    <Panel title={t.dangerZone}>
      {app.type === "confidential" && (
        <Row icon={<KeyRound />} title={t.clientSecret} details={[t.replaceLead]}>
          <FormButton
            label={t.replaceSecret}
            lead={t.replaceLead}
            isDestructive
            onSubmit={() => ask(auth.api.POST(`${APP}/secret`, { params })).then(setReplaced)}
          />
        </Row>
      )}
      <Row icon={<Trash2 />} title={shared.delete} details={[t.deleteLead]}>
        <FormButton
          label={shared.delete}
          title={t.deleteTitle}
          lead={app.origin === "admin" ? t.deleteLead : `${t.deleteLead} ${t.mayReturn}`}
          success={t.deleted}
          isDestructive
          onSubmit={() => ask(auth.api.DELETE(APP, { params })).then(() => navigate(LIST))}
        />
      </Row>
      {replaced && <NewCredentials app={replaced} onClose={() => setReplaced(undefined)} />}
    </Panel>
  );
}
