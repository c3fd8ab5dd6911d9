import type { Schemas } from "@tessera-auth/client";
import { AppWindow } from "lucide-preact";
import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { catalogue } from "../runtime/locale.ts";
import { ask } from "../runtime/refusal.ts";
import { isolate, publisherOf, resourceScopesOf, SCOPE_MEANINGS } from "../signed-in/app-words.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Badge, Panel, Row } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { Paged } from "../signed-in/table.tsx";
import { describeTime } from "../signed-in/time.tsx";

const t = catalogue({
  title: ["Allowed apps", "已授权的应用"],
  lead: ["Apps that can use your account.", "可以使用你账号的应用。"],
  lastAllowed: ["Last sign-in: {time}", "最近登录：{time}"],
  withdraw: ["Withdraw", "撤销授权"],
  withdrawTitle: ["Withdraw this app's access?", "撤销此应用的授权？"],
  withdrawLead: [
    "{app} loses its access now. It keeps what it has already learnt about you.",
    "“{app}”将立即失去访问权限，但已获取的信息不会被删除。",
  ],
  withdrawn: ["The app's access is withdrawn.", "已撤销应用授权。"],
});

/** Left out while there are none, since many deployments have no apps at all. */
export function AllowedApps(): JSX.Element | null {
  const apps = usePages((query) => ask(auth.api.GET("/api/v1/users/me/apps", { params: { query } })));
  if (!apps.refusal && !apps.data?.items.length) return null;
  return (
    <Panel title={t.title} lead={t.lead}>
      <Paged pages={apps} empty={null}>
        {(items) => items.map((app) => <AllowedApp key={app.id} app={app} onWithdrawn={apps.reload} />)}
      </Paged>
    </Panel>
  );
}

function AllowedApp({ app, onWithdrawn }: { app: Schemas["AllowedApp"]; onWithdrawn: () => void }): JSX.Element {
  const params = { path: { appId: app.id } };
  const details = [
    publisherOf(app),
    ...app.scopes.map((scope) => SCOPE_MEANINGS.get(scope)),
    ...app.resources,
    resourceScopesOf(app.scopes).join(", "),
    t.lastAllowed({ time: describeTime(app.lastAuthorizedAt) }),
  ];
  const badge = app.origin !== "admin" && <Badge tone="warning">{shared.unverified}</Badge>;
  return (
    <Row icon={<AppWindow />} title={app.name} badge={badge} details={details}>
      <FormButton
        label={t.withdraw}
        about={app.name}
        title={t.withdrawTitle}
        lead={t.withdrawLead({ app: isolate(app.name) })}
        success={t.withdrawn}
        isDestructive
        onSubmit={() => ask(auth.api.DELETE("/api/v1/users/me/apps/{appId}", { params })).then(onWithdrawn)}
      />
    </Row>
  );
}
