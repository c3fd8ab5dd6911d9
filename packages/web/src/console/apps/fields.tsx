import type { Schemas } from "@tessera-auth/client";
import type { ComponentChildren, JSX } from "preact";
import { useContext, useId, useState } from "preact/hooks";
import { Checkbox } from "../../signed-in/checkbox.tsx";
import { shared } from "../../signed-in/messages.ts";
import { Field, Labelled, VERBATIM } from "../../ui/field.tsx";
import { FieldErrors } from "../../ui/field-errors.ts";
import type { Values } from "../../ui/form.tsx";
import { PlainField } from "../controls.tsx";
import { t } from "./messages.ts";

type App = Schemas["App"];
type GrantType = App["grantTypes"][number];

export const GRANTS: Record<GrantType, [label: string, hint: string]> = {
  authorization_code: [t.code, t.codeHint],
  refresh_token: [t.refresh, t.refreshHint],
  "urn:ietf:params:oauth:grant-type:device_code": [t.device, t.deviceHint],
  client_credentials: [t.machine, t.machineHint],
};

/** `children` follow the name. */
export function SignInFields({ app, children }: { app?: App; children?: ComponentChildren }): JSX.Element {
  return (
    <>
      <Field name="name" label={shared.name} defaultValue={app?.name} maxLength={100} autocomplete="off" />
      {children}
      <ListField name="redirectUris" label={t.redirectUris} hint={t.urisHint} items={app?.redirectUris} />
      <GrantTypes ticked={app?.grantTypes ?? ["authorization_code", "refresh_token"]} />
      <fieldset>
        <legend>{t.consent}</legend>
        <Checkbox name="skipConsent" label={t.skipConsent} hint={t.skipConsentHint} isTicked={app?.skipConsent} />
      </fieldset>
    </>
  );
}

export function readSignIn(values: Values): Pick<App, "name" | "redirectUris" | "grantTypes" | "skipConsent"> {
  return {
    name: values.text("name"),
    redirectUris: readList(values, "redirectUris"),
    grantTypes: values.all("grant") as GrantType[],
    skipConsent: !!values.optional("skipConsent"),
  };
}

export function SignOutFields({ app }: { app: App }): JSX.Element {
  const { postLogoutRedirectUris: uris, backchannelLogoutUri } = app;
  return (
    <>
      <ListField name="postLogoutRedirectUris" label={t.postLogoutUris} hint={t.urisHint} items={uris} />
      <PlainField
        name="backchannelLogoutUri"
        label={t.backchannelUri}
        hint={t.backchannelHint}
        defaultValue={backchannelLogoutUri ?? ""}
        inputMode="url"
      />
    </>
  );
}

export function readSignOut(values: Values): Pick<App, "postLogoutRedirectUris" | "backchannelLogoutUri"> {
  return {
    postLogoutRedirectUris: readList(values, "postLogoutRedirectUris"),
    backchannelLogoutUri: values.optional("backchannelLogoutUri") ?? null,
  };
}

export function canServe({ type, origin }: App): boolean {
  return type === "confidential" && origin !== "document";
}

export function LimitFields({ app }: { app: App }): JSX.Element {
  return (
    <>
      <Limit name="allowedScopes" toggle={t.limitScopes} label={t.allowedScopes} hint={t.scopesHint} app={app} />
      <Limit
        name="allowedResources"
        toggle={t.limitResources}
        label={t.allowedResources}
        hint={t.resourcesHint}
        app={app}
      />
      {canServe(app) && (
        <ListField name="servedResources" label={t.servedResources} hint={t.servedHint} items={app.servedResources} />
      )}
    </>
  );
}

export function readLimits(values: Values): Pick<App, "allowedScopes" | "allowedResources" | "servedResources"> {
  const readLimit = (name: string): string[] | null =>
    values.all("limited").includes(name) ? readList(values, name) : null;
  return {
    allowedScopes: readLimit("allowedScopes"),
    allowedResources: readLimit("allowedResources"),
    servedResources: readList(values, "servedResources"),
  };
}

interface ListProps {
  name: string;
  label: string;
  hint: string;
}

function ListField({ items = [], ...labelling }: ListProps & { items?: string[] }): JSX.Element {
  return (
    <Labelled {...labelling} isOptional aside={false}>
      {(wiring) => <textarea {...wiring} {...VERBATIM} rows={3} defaultValue={items.join("\n")} />}
    </Labelled>
  );
}

/** Not at commas, which a URI or a scope may hold. */
function readList({ text }: Values, name: string): string[] {
  return [...new Set(text(name).match(/\S+/g))];
}

/** An empty list allows nothing, so it takes a box to tell it from no limit. */
function Limit(
  props: ListProps & { name: "allowedScopes" | "allowedResources"; toggle: string; app: App },
): JSX.Element {
  const { toggle, app, ...list } = props;
  const items = app[props.name];
  const [isLimited, setIsLimited] = useState(items !== null);
  return (
    <>
      <div onChange={({ target }) => setIsLimited((target as HTMLInputElement).checked)}>
        <Checkbox name="limited" value={props.name} label={toggle} isTicked={items !== null} />
      </div>
      <div hidden={!isLimited}>
        <ListField {...list} items={items ?? []} />
      </div>
    </>
  );
}

/** The group has the field's name, so that an error about the whole choice lands on it. */
function GrantTypes({ ticked }: { ticked: string[] }): JSX.Element {
  const error = useContext(FieldErrors).grantTypes;
  const id = useId();
  return (
    <fieldset name="grantTypes" data-label={t.grantTypes} tabIndex={-1} aria-describedby={error && id}>
      <legend>{t.grantTypes}</legend>
      {Object.entries(GRANTS).map(([value, [label, hint]]) => (
        <Checkbox key={value} name="grant" value={value} label={label} hint={hint} isTicked={ticked.includes(value)} />
      ))}
      {error && (
        <p id={id} class="field-error" role="alert">
          {error}
        </p>
      )}
    </fieldset>
  );
}
