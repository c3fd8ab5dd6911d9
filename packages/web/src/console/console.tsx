import type { OperationId } from "@tessera-auth/contract";
import { AppWindow, Bot, ChartColumn, Lock, MailPlus, ScrollText, Shield, UsersRound } from "lucide-preact";
import type { JSX } from "preact";
import { useMfaGate } from "../account/mfa-gate.tsx";
import { useRoute } from "../runtime/router.ts";
import { Empty, Page } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { Shell, type Tab } from "../signed-in/shell.tsx";
import { SignedIn } from "../signed-in/signed-in.tsx";
import { USER_OPERATIONS, useMay } from "./access.ts";
import { Apps } from "./apps/list.tsx";
import { t as apps } from "./apps/messages.ts";
import { Audit } from "./audit.tsx";
import { Invites } from "./invites.tsx";
import { t } from "./messages.ts";
import { Overview } from "./overview.tsx";
import { Roles } from "./roles.tsx";
import { ServiceAccounts } from "./service-accounts/list.tsx";
import { t as services } from "./service-accounts/messages.ts";
import { UserPage } from "./user.tsx";
import { Users } from "./users.tsx";
import "../styles/console.css";

const TABS: (Tab & { needsAny: OperationId[] })[] = [
  { slug: "overview", label: t.overview, icon: ChartColumn, page: Overview, needsAny: ["listSignInCounts"] },
  { slug: "users", label: t.users, icon: UsersRound, page: UsersOrOne, needsAny: USER_OPERATIONS },
  { slug: "roles", label: t.roles, icon: Shield, page: Roles, needsAny: ["listRoles"] },
  { slug: "invites", label: t.invites, icon: MailPlus, page: Invites, needsAny: ["listInvites"] },
  { slug: "apps", label: apps.apps, icon: AppWindow, page: Apps, needsAny: ["listApps"] },
  {
    slug: "service-accounts",
    label: services.serviceAccounts,
    icon: Bot,
    page: ServiceAccounts,
    needsAny: ["listServiceAccounts"],
  },
  { slug: "audit", label: t.audit, icon: ScrollText, page: Audit, needsAny: ["listAuditEvents"] },
];

const NO_ACCESS: Tab = { slug: "overview", label: t.overview, icon: Lock, page: NoAccess };

export function Console(): JSX.Element {
  return (
    <SignedIn>
      <PermittedShell />
    </SignedIn>
  );
}

function PermittedShell(): JSX.Element {
  const may = useMay();
  const gate = useMfaGate();
  const tabs = TABS.filter(({ needsAny }) => needsAny.some(may));
  return (
    <Shell area="console" tabs={tabs.length > 0 ? tabs : [NO_ACCESS]}>
      {gate}
    </Shell>
  );
}

function UsersOrOne(): JSX.Element {
  const [, , userId] = useRoute();
  return userId ? <UserPage key={userId} userId={userId} /> : <Users />;
}

function NoAccess(): JSX.Element {
  return (
    <Page title={shared.console}>
      <div class="panel">
        <Empty icon={Lock} title={t.noAccess} lead={t.askAdmin} />
      </div>
    </Page>
  );
}
