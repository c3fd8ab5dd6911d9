import { Database, History, KeySquare, MonitorSmartphone, ShieldCheck, UserRound } from "lucide-preact";
import type { JSX } from "preact";
import { readQuery, useRoute } from "../runtime/router.ts";
import { shared } from "../signed-in/messages.ts";
import { Shell, type Tab } from "../signed-in/shell.tsx";
import { SignedIn } from "../signed-in/signed-in.tsx";
import { Onward } from "../ui/onward.tsx";
import { Activity } from "./activity.tsx";
import { ApiKeys } from "./api-keys.tsx";
import { Data } from "./data.tsx";
import { t } from "./messages.ts";
import { MfaNudge, useMfaGate } from "./mfa-gate.tsx";
import { Profile } from "./profile.tsx";
import { SecureAfterReset } from "./secure.tsx";
import { Security } from "./security.tsx";
import { Sessions } from "./sessions.tsx";

const TABS: Tab[] = [
  { slug: "profile", label: t.profile, icon: UserRound, page: Profile },
  { slug: "security", label: t.security, icon: ShieldCheck, page: Security },
  { slug: "sessions", label: shared.sessions, icon: MonitorSmartphone, page: Sessions },
  { slug: "api-keys", label: t.apiKeys, icon: KeySquare, page: ApiKeys },
  { slug: "activity", label: t.activity, icon: History, page: Activity },
  { slug: "data", label: t.data, icon: Database, page: Data },
];

export function Account(): JSX.Element {
  const isOnTheWay = useRoute()[1] === "continue";
  return (
    <SignedIn>
      <Shell area="account" tabs={TABS} notice={!isOnTheWay && <MfaNudge />}>
        {isOnTheWay && <Continue />}
      </Shell>
    </SignedIn>
  );
}

/** What is left to do between a sign-in and where it was heading. */
function Continue(): JSX.Element {
  return useMfaGate() ?? (readQuery("after") === "reset" ? <SecureAfterReset /> : <Onward />);
}
