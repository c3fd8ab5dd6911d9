import type { JSX } from "preact";
import { facts } from "../runtime/page.ts";
import { Card, type CardProps } from "../ui/card.tsx";
import { Link } from "../ui/link.tsx";
import { Notice } from "../ui/notice.tsx";
import { t } from "./messages.ts";

export function EntryCard({ children, ...card }: CardProps): JSX.Element {
  return (
    <Card {...card}>
      {facts.redirectIsRefused && <Notice tone="warning">{t.redirectRefused({ product: facts.productName })}</Notice>}
      {children}
    </Card>
  );
}

export function BackToSignIn(): JSX.Element {
  return <Link to="/login">{t.backToSignIn}</Link>;
}

/** For an account that never proved the email, and so may be a stranger's. Signing up takes the address from it. */
export function SignUpInstead(): JSX.Element {
  return (
    <p class="aside">
      {t.notYours} <Link to="/signup">{t.createWithEmail}</Link>
    </p>
  );
}

/** Names the app that waits, if it is not this one. */
export function describeDestination(): string | undefined {
  const host = facts.protectedHost ?? (facts.redirectTo && new URL(facts.redirectTo).host);
  return host && host !== location.host ? t.toContinueTo({ host }) : undefined;
}
