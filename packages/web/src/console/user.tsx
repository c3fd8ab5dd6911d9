import { ArrowLeft, UserRoundX } from "lucide-preact";
import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { usePages } from "../hooks/use-pages.ts";
import { auth } from "../runtime/auth.ts";
import { loginOf, nameOf, type Person } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Avatar, Badge, Empty, Page, Panel } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { SessionList } from "../signed-in/session-list.tsx";
import { Link } from "../ui/link.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { useMay } from "./access.ts";
import { t } from "./messages.ts";
import { UserAccess } from "./user-access.tsx";
import { UserApiKeys, UserIdentities, UserPasskeys } from "./user-credentials.tsx";
import { UserDetails } from "./user-details.tsx";
import { loadUser } from "./user-link.tsx";
import { UserRemoval } from "./user-removal.tsx";

/** Without `USER_READ`, only the public profile is known, and each part shows what it can. */
export function UserPage({ userId }: { userId: string }): JSX.Element {
  const user = useLoad(() => loadUser(userId));
  const isMissing = ["NOT_FOUND", "VALIDATION_ERROR"].includes(user.refusal?.problem.code ?? "");
  return (
    <>
      <Link class="link back" to="/console/users">
        <ArrowLeft aria-hidden />
        {t.allUsers}
      </Link>
      {isMissing ? (
        <Page title={t.user}>
          <div class="panel">
            <Empty icon={UserRoundX} title={t.noSuchUser} />
          </div>
        </Page>
      ) : (
        <Loaded load={user}>{(person) => <Parts user={person} onChange={user.reload} />}</Loaded>
      )}
    </>
  );
}

function Parts({ user, onChange }: { user: Person; onChange: () => void }): JSX.Element {
  const may = useMay();
  const lead = (
    <span class="badges">
      {loginOf(user) !== nameOf(user) && loginOf(user)}
      {user.isActive === false && <Badge tone="danger">{t.disabled}</Badge>}
    </span>
  );
  const action = may("listAuditEvents") && (
    <Link class="button secondary" to="/console/audit" query={{ targetId: user.id }}>
      {t.viewEvents}
    </Link>
  );
  return (
    <Page title={nameOf(user)} lead={lead} icon={<Avatar person={user} isLarge />} action={action}>
      <UserDetails user={user} onChange={onChange} />
      <UserAccess user={user} onChange={onChange} />
      {may("listUserPasskeys") && <UserPasskeys user={user} onChange={onChange} />}
      {may("listUserIdentities") && <UserIdentities user={user} onChange={onChange} />}
      {may("listUserApiKeys") && <UserApiKeys user={user} />}
      {(may("listUserSessions") || may("revokeUserSession")) && <UserSessions user={user} onChange={onChange} />}
      {may("updateUser") && <UserRemoval user={user} onChange={onChange} />}
    </Page>
  );
}

function UserSessions({ user, onChange }: { user: Person; onChange: () => void }): JSX.Element {
  const may = useMay();
  const userId = user.id;
  const sessions = usePages(
    async (query) =>
      may("listUserSessions")
        ? ask(auth.api.GET("/api/v1/admin/users/{userId}/sessions", { params: { path: { userId }, query } }))
        : { items: [], nextCursor: null },
    // Disabling the user, or a new password, ends sessions too.
    user,
  );
  const revoke = (sessionId: string): Promise<unknown> =>
    ask(
      auth.api.DELETE("/api/v1/admin/users/{userId}/sessions/{sessionId}", { params: { path: { userId, sessionId } } }),
    );
  const action = may("revokeUserSession") && (
    <FormButton
      label={shared.signOutEverywhere}
      look="secondary"
      title={t.endSessions}
      lead={t.endSessionsBody({ name: nameOf(user) })}
      success={t.sessionsEnded}
      isDestructive
      onSubmit={() => ask(auth.api.POST("/api/v1/auth/logout-all", { body: { userId } })).then(onChange)}
    />
  );
  return (
    <Panel title={shared.sessions} action={action}>
      {may("listUserSessions") && (
        <SessionList sessions={sessions} revoke={may("revokeUserSession") ? revoke : undefined} />
      )}
    </Panel>
  );
}
