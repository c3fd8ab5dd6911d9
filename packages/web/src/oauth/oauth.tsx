import type { JSX } from "preact";
import { useAuth } from "../hooks/use-auth.ts";
import { facts } from "../runtime/page.ts";
import { readQuery, urlOf, useRoute } from "../runtime/router.ts";
import { SignedIn } from "../signed-in/signed-in.tsx";
import { Onward } from "../ui/onward.tsx";
import { Activate } from "./activate.tsx";
import { Consent } from "./consent.tsx";
import { DeadEnd } from "./dead-end.tsx";
import { t } from "./messages.ts";
import { SignOutPage } from "./sign-out.tsx";
import "../styles/oauth.css";

/** The pages that an app sends people to. */
export function OAuth(): JSX.Element {
  const [, page] = useRoute();
  const request = readQuery("request");
  if (page === "sign-out") return <SignOutPage />;
  if (page === "activate") return <Gates page={<Activate />} />;
  if (request) return <Gates page={<Consent request={request} />} />;
  // Strict cookies stay behind on another site's link, and come along once this page has sent the browser on.
  if (facts.redirectTo) return <Onward />;
  return <DeadEnd reason={facts.redirectIsRefused ? t.redirectRefused : t.incomplete} />;
}

/** Whoever has yet to sign in or to show a second factor does so, and comes back. */
function Gates({ page }: { page: JSX.Element }): JSX.Element {
  const needsFactor = useAuth().session?.mfaRequired;
  const showFactor = (): void => location.replace(urlOf("/account/continue", { redirectTo: location.href }));
  return <SignedIn returnsAfterSignOut>{needsFactor ? <Onward go={showFactor} /> : page}</SignedIn>;
}
