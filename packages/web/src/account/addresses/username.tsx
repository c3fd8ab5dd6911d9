import { AtSign } from "lucide-preact";
import type { JSX } from "preact";
import { useArrival } from "../../runtime/arrival.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { FormButton } from "../../signed-in/dialog.tsx";
import { Panel, Row } from "../../signed-in/layout.tsx";
import { useMe } from "../../signed-in/me.ts";
import { shared } from "../../signed-in/messages.ts";
import { Field, VERBATIM } from "../../ui/field.tsx";
import type { Values } from "../../ui/form.tsx";
import { words } from "../../ui/words.ts";
import { t } from "../messages.ts";

/** Apart from the other names, since only this one needs a recent sign-in. */
export function Username(): JSX.Element {
  const { username } = useMe();
  const { methods } = useArrival().config;

  async function save({ text }: Values): Promise<void> {
    if (text("username") === username) return;
    await ask(auth.api.PATCH("/api/v1/users/me", { body: { username: text("username") } }));
  }

  return (
    <Panel title={words.username} lead={methods.password ? t.usernameSignsIn : t.usernameLead}>
      <Row icon={<AtSign />} title={username ?? t.noUsername}>
        <FormButton
          label={username ? t.change : t.setUsername}
          about={username ?? undefined}
          title={username ? t.changeUsername : t.setUsername}
          submit={shared.save}
          success={shared.saved}
          onSubmit={save}
        >
          <Field
            name="username"
            label={words.username}
            hint={words.usernameHint}
            defaultValue={username ?? ""}
            autocomplete="off"
            {...VERBATIM}
          />
        </FormButton>
      </Row>
    </Panel>
  );
}
