import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { navigate } from "../runtime/router.ts";
import { Checkbox } from "../signed-in/checkbox.tsx";
import { FormButton } from "../signed-in/dialog.tsx";
import { refuseField } from "../ui/field-errors.ts";
import type { Values } from "../ui/form.tsx";
import { NewPasswordField } from "../ui/password-field.tsx";
import { words } from "../ui/words.ts";
import { PlainField } from "./controls.tsx";
import { t } from "./messages.ts";

export function CreateUser(): JSX.Element {
  const { methods } = useArrival().config;
  return (
    <FormButton
      label={t.createUser}
      look="primary"
      icon={Plus}
      lead={t.createLead}
      success={t.userCreated}
      onSubmit={create}
    >
      <PlainField name="email" label={words.email} inputMode="email" />
      <Checkbox name="emailVerified" label={t.vouch} />
      <PlainField name="username" label={words.username} hint={words.usernameHint} />
      {methods.password && <NewPasswordField isOptional />}
    </FormButton>
  );
}

async function create({ optional, secret }: Values): Promise<void> {
  const [email, username] = [optional("email"), optional("username")];
  if (!email && !username) refuseField("email", t.needsLogin);
  const emailVerified = !!email && !!optional("emailVerified");
  const body = { email, username, emailVerified, password: secret("password") || undefined };
  const { id } = await ask(auth.api.POST("/api/v1/admin/users", { body }));
  navigate(`/console/users/${id}`);
}
