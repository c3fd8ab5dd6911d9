import type { JSX } from "preact";
import { auth } from "../runtime/auth.ts";
import { nameOf } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { Avatar, Page, Panel } from "../signed-in/layout.tsx";
import { useMe } from "../signed-in/me.ts";
import { shared } from "../signed-in/messages.ts";
import { ProfileFields, readProfile } from "../signed-in/profile-fields.tsx";
import { describeTime } from "../signed-in/time.tsx";
import { toast } from "../signed-in/toast.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Email } from "./addresses/email.tsx";
import { Phone } from "./addresses/phone.tsx";
import { Username } from "./addresses/username.tsx";
import { EmailNudge } from "./addresses/verify-email.tsx";
import { Identities } from "./identities.tsx";
import { t } from "./messages.ts";

export function Profile(): JSX.Element {
  const me = useMe();
  const about = [me.username && `@${me.username}`, t.joined({ time: describeTime(me.createdAt) })];
  return (
    <Page title={t.profile} lead={t.profileLead}>
      <EmailNudge />
      <Panel title={t.details}>
        <div class="panel-body stack">
          <div class="person">
            <Avatar person={me} isLarge />
            <div>
              <bdi class="person-name">{nameOf(me)}</bdi>
              <p>{about.filter(Boolean).join(" · ")}</p>
            </div>
          </div>
          <Form submit={shared.save} onSubmit={save}>
            <ProfileFields person={me} isOwn />
          </Form>
        </div>
      </Panel>
      <Email />
      <Phone />
      <Username />
      <Identities />
    </Page>
  );
}

async function save(values: Values): Promise<void> {
  await ask(auth.api.PATCH("/api/v1/users/me", { body: readProfile(values) }));
  toast(shared.saved);
}
