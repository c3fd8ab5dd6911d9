import type { Schemas } from "@tessera-auth/client";
import { KeySquare } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { Pages } from "../../hooks/use-pages.ts";
import { FormButton } from "../dialog.tsx";
import { Badge, Panel, Row } from "../layout.tsx";
import { shared } from "../messages.ts";
import { Paged } from "../table.tsx";
import { describeMoment, describeTime } from "../time.tsx";
import { t } from "./messages.ts";

type ApiKey = Schemas["ApiKey"];

interface Props {
  keys: Pages<ApiKey>;
  title?: string;
  lead?: string;
  action?: ComponentChildren;
  /** Left out for someone who may only look. */
  remove?: (apiKeyId: string) => Promise<unknown>;
  /** More to say of each key. */
  note?: (key: ApiKey) => ComponentChildren;
}

export function KeyList({ keys, title = t.apiKeys, lead, action, remove, note }: Props): JSX.Element {
  const draw = (key: ApiKey): JSX.Element => (
    <Row
      key={key.id}
      icon={<KeySquare />}
      title={key.name}
      badge={
        <>
          <code>{key.prefix}…</code>
          {hasExpired(key) && <Badge tone="warning">{t.expired}</Badge>}
          {note?.(key)}
        </>
      }
      details={describeKey(key)}
    >
      {remove && (
        <FormButton
          label={shared.delete}
          about={key.name}
          title={t.deleteTitle}
          lead={t.deleteBody({ name: key.name })}
          success={t.deleted}
          isDestructive
          onSubmit={() => remove(key.id).then(keys.reload)}
        />
      )}
    </Row>
  );
  return (
    <Panel title={title} lead={lead} action={action}>
      <Paged pages={keys} empty={<Row icon={<KeySquare />} title={t.none} />}>
        {(items) => items.map(draw)}
      </Paged>
    </Panel>
  );
}

export function describeKey(key: ApiKey): string[] {
  const { permissions, createdAt, lastUsedAt, expiresAt } = key;
  return [
    permissions.join(", ") || t.noPermissions,
    shared.added({ time: describeMoment(createdAt) }),
    shared.lastUsed({ time: describeTime(lastUsedAt) }),
    ...(expiresAt && !hasExpired(key) ? [t.expires({ time: describeTime(expiresAt, true) })] : []),
  ];
}

function hasExpired({ expiresAt }: ApiKey): boolean {
  return !!expiresAt && Date.parse(expiresAt) <= Date.now();
}
