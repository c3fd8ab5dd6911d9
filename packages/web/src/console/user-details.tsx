import type { ComponentChildren, JSX } from "preact";
import type { Person } from "../runtime/names.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Panel, VerifiedBadge } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { ProfileFields, readProfile } from "../signed-in/profile-fields.tsx";
import { Time } from "../signed-in/time.tsx";
import { words } from "../ui/words.ts";
import { useMay } from "./access.ts";
import { t } from "./messages.ts";
import { type UserPartProps, updateUser } from "./update-user.ts";

export function UserDetails({ user, onChange }: UserPartProps): JSX.Element {
  const may = useMay();
  // A form that could not show the present names would blank them.
  const action = may("updateUser") && user.roles && (
    <FormButton
      label={shared.edit}
      title={t.editUser}
      submit={shared.save}
      success={shared.saved}
      onSubmit={(values) => updateUser(user, readProfile(values)).then(onChange)}
    >
      <ProfileFields person={user} />
    </FormButton>
  );
  return (
    <Panel title={t.details} action={action}>
      <dl class="panel-body facts">
        {listFacts(user).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}

function listFacts(user: Person): [string, ComponentChildren][] {
  const { lastLoginAt, metadata = {} } = user;
  const address = (text?: string | null, isVerified?: boolean): ComponentChildren =>
    text && (
      <span class="badges">
        {text}
        <VerifiedBadge isVerified={isVerified} />
      </span>
    );
  const id = <code>{user.id}</code>;
  const joined = <Time value={user.createdAt} isExact />;
  const lastSignIn = lastLoginAt !== undefined && <Time value={lastLoginAt} isExact />;
  const notes = Object.keys(metadata).length > 0 && <code>{JSON.stringify(metadata)}</code>;
  const facts: [string, ComponentChildren][] = [
    [words.email, address(user.email, user.emailVerified)],
    [words.username, user.username],
    [words.phone, address(user.phone, user.phoneVerified)],
    [words.firstName, user.firstName],
    [words.lastName, user.lastName],
    [words.nickname, user.nickname],
    [shared.bio, user.bio],
    [t.joined, joined],
    [t.lastSignIn, lastSignIn],
    [t.userId, id],
    [t.metadata, notes],
  ];
  return facts.filter(([, value]) => value);
}
