import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { useHeading } from "../hooks/use-heading.ts";
import { nameOf, type Person } from "../runtime/names.ts";
import { shared } from "./messages.ts";

interface Headed {
  title: string;
  lead?: ComponentChildren;
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export function Page({ title, lead, action, icon, children }: Headed & { icon?: ComponentChildren }): JSX.Element {
  return (
    <>
      <div class="heading page-heading">
        {icon}
        <div class="heading-text">
          <h1 ref={useHeading(title)} tabIndex={-1}>
            {title}
          </h1>
          {lead && <p>{lead}</p>}
        </div>
        {action}
      </div>
      {children}
    </>
  );
}

export function Panel({ title, lead, action, children }: Headed): JSX.Element {
  const id = useId();
  return (
    <section class="panel" aria-labelledby={id}>
      <div class="heading">
        <div class="heading-text">
          <h2 id={id}>{title}</h2>
          {lead && <p>{lead}</p>}
        </div>
        {action}
      </div>
      {children}
    </section>
  );
}

interface RowProps {
  icon: JSX.Element;
  title: string;
  badge?: ComponentChildren;
  /** Shown in one line. Blank ones are left out. */
  details?: (string | false | null | undefined)[];
  /** Its buttons. */
  children?: ComponentChildren;
}

export function Row({ icon, title, badge, details = [], children }: RowProps): JSX.Element {
  return (
    <div class="row">
      <span class="row-icon" aria-hidden="true">
        {icon}
      </span>
      <div class="row-text">
        <div class="badges">
          <bdi>{title}</bdi>
          {badge}
        </div>
        <p>{details.filter(Boolean).join(" · ")}</p>
      </div>
      <div class="row-actions">{children}</div>
    </div>
  );
}

export function Badge(props: { tone?: "success" | "warning" | "danger" | "brand"; children: string }): JSX.Element {
  return <span class={`badge ${props.tone ?? ""}`}>{props.children}</span>;
}

export function VerifiedBadge({ isVerified }: { isVerified?: boolean }): JSX.Element {
  return <Badge tone={isVerified ? "success" : "warning"}>{isVerified ? shared.verified : shared.unverified}</Badge>;
}

export function Empty({ icon: Icon, title, lead }: { icon: LucideIcon; title: string; lead?: string }): JSX.Element {
  return (
    <div class="empty" role="status">
      <span class="row-icon">
        <Icon aria-hidden />
      </span>
      <strong>{title}</strong>
      {lead && <p>{lead}</p>}
    </div>
  );
}

/** Initials and never `avatarUrl`, whose host would learn who looks at whom. */
export function Avatar({ person, isLarge }: { person: Person; isLarge?: boolean }): JSX.Element {
  const letters = nameOf(person)
    .split(/\s+/)
    .map((word) => /[\p{L}\p{N}]/u.exec(word)?.[0]);
  const initials = letters.filter(Boolean).slice(0, 2).join("").toUpperCase();
  return (
    <span class={isLarge ? "avatar large" : "avatar"} aria-hidden="true">
      {initials}
    </span>
  );
}
