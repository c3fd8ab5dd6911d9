import type { Schemas } from "@tessera-auth/client";
import type { ComponentChildren, JSX } from "preact";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Panel } from "../../signed-in/layout.tsx";
import { shared } from "../../signed-in/messages.ts";
import type { Values } from "../../ui/form.tsx";
import {
  canServe,
  GRANTS,
  LimitFields,
  readLimits,
  readSignIn,
  readSignOut,
  SignInFields,
  SignOutFields,
} from "./fields.tsx";
import { t } from "./messages.ts";

type App = Schemas["App"];
type Reader = typeof readSignIn | typeof readSignOut | typeof readLimits;

export function AppSettings({ app, onChange }: { app: App; onChange: () => void }): JSX.Element {
  const params = { path: { appId: app.id } };
  const save = (read: Reader) => (values: Values) =>
    ask(auth.api.PATCH("/api/v1/admin/apps/{appId}", { params, body: read(values) })).then(onChange);
  const edit = (title: string, read: Reader, fields: JSX.Element): JSX.Element => (
    <FormButton
      label={shared.edit}
      about={title}
      title={title}
      submit={shared.save}
      success={shared.saved}
      onSubmit={save(read)}
    >
      {fields}
    </FormButton>
  );
  const isEditable = app.origin !== "document";
  return (
    <>
      <Panel title={t.signIn} action={isEditable && edit(t.signIn, readSignIn, <SignInFields app={app} />)}>
        <dl class="panel-body facts">
          <ListFact title={t.redirectUris} items={app.redirectUris} />
          <Fact title={t.grantTypes}>{app.grantTypes.map((type) => GRANTS[type][0]).join(" · ")}</Fact>
          <Fact title={t.consent}>{app.skipConsent ? t.skipped : t.asked}</Fact>
        </dl>
      </Panel>
      <Panel title={t.signOut} action={isEditable && edit(t.signOut, readSignOut, <SignOutFields app={app} />)}>
        <dl class="panel-body facts">
          <ListFact title={t.postLogoutUris} items={app.postLogoutRedirectUris} />
          <ListFact title={t.backchannelUri} items={app.backchannelLogoutUri ? [app.backchannelLogoutUri] : []} />
        </dl>
      </Panel>
      <Panel title={t.limits} action={edit(t.limits, readLimits, <LimitFields app={app} />)}>
        <dl class="panel-body facts">
          <ListFact title={t.allowedScopes} items={app.allowedScopes} />
          <ListFact title={t.allowedResources} items={app.allowedResources} />
          {canServe(app) && <ListFact title={t.servedResources} items={app.servedResources} />}
        </dl>
      </Panel>
    </>
  );
}

function Fact({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{title}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function ListFact({ title, items }: { title: string; items: string[] | null }): JSX.Element {
  if (!items?.length) return <Fact title={title}>{items ? t.nothing : t.any}</Fact>;
  return (
    <Fact title={title}>
      {items.map((item) => (
        <p key={item}>
          <code>{item}</code>
        </p>
      ))}
    </Fact>
  );
}
