import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { CreateKey } from "../signed-in/api-keys/create-key.tsx";
import { KeyList } from "../signed-in/api-keys/key-list.tsx";
import { Page } from "../signed-in/layout.tsx";
import { useMe } from "../signed-in/me.ts";
import { t } from "./messages.ts";

const KEYS = "/api/v1/users/me/api-keys";

/** A page of its own, since many a change under Security ends keys, and would leave a list beside it stale. */
export function ApiKeys(): JSX.Element {
  const { permissions } = useMe();
  const keys = usePages((query) => ask(auth.api.GET(KEYS, { params: { query } })));
  const action = (
    <CreateKey
      permissions={permissions}
      create={(body) => ask(auth.api.POST(KEYS, { body }))}
      onCreated={keys.reload}
    />
  );
  return (
    <Page title={t.apiKeys} lead={t.apiKeysLead}>
      <KeyList
        keys={keys}
        title={t.yourKeys}
        lead={t.whatEndsKeys}
        action={action}
        remove={(apiKeyId) => ask(auth.api.DELETE(`${KEYS}/{apiKeyId}`, { params: { path: { apiKeyId } } }))}
      />
    </Page>
  );
}
