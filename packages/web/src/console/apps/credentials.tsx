import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { useLoad } from "../../hooks/use-load.ts";
import { auth } from "../../runtime/auth.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { CopyButton } from "../../signed-in/copy-button.tsx";
import { Dialog } from "../../signed-in/dialog.tsx";
import { shared } from "../../signed-in/messages.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { t } from "./messages.ts";

type App = Schemas["AppWithSecret"];

export function Credentials({ app }: { app: App }): JSX.Element {
  const issuer = useLoad(loadIssuer);
  return (
    <div class="stack">
      <Loaded load={issuer}>{(text) => <Copyable label={t.issuer} text={text} />}</Loaded>
      <Copyable label={t.clientId} text={app.clientId} />
      {app.clientSecret && <Copyable label={t.clientSecret} text={app.clientSecret} />}
    </div>
  );
}

/** The page may be open under another name than the issuer's, which has to match to the letter. */
async function loadIssuer(): Promise<string> {
  const { data } = await auth.api.GET("/.well-known/openid-configuration");
  if (!data) throw new Refusal();
  return data.issuer;
}

export function NewCredentials({ app, onClose }: { app: App; onClose: () => void }): JSX.Element {
  const [title, lead] = app.clientSecret ? [t.copyNow, t.shownOnce] : [t.isRegistered, t.noSecret];
  return (
    <Dialog title={title} lead={lead} onClose={onClose}>
      <Credentials app={app} />
      <div class="form-actions">
        <Button look="primary" onClick={onClose}>
          {shared.done}
        </Button>
      </div>
    </Dialog>
  );
}

function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="copyable">
        <code class="new-key">{text}</code>
        <CopyButton text={text} />
      </div>
    </fieldset>
  );
}
