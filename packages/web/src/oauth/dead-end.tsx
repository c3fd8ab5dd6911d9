import type { JSX } from "preact";
import { urlOf } from "../runtime/router.ts";
import { Card } from "../ui/card.tsx";
import { t } from "./messages.ts";

export function DeadEnd({ reason }: { reason: string }): JSX.Element {
  return (
    <Card title={t.deadTitle} lead={reason}>
      <a class="button secondary" href={urlOf("/account", { redirectTo: undefined })}>
        {t.openAccount}
      </a>
    </Card>
  );
}
