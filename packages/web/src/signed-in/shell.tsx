import { permissions } from "@tessera-auth/contract";
import { ArrowLeft, Compass, LogOut, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import { nameOf } from "../runtime/names.ts";
import { facts } from "../runtime/page.ts";
import { type Path, urlOf, useRoute } from "../runtime/router.ts";
import { LanguageSwitch, Logo } from "../ui/brand.tsx";
import { Button } from "../ui/button.tsx";
import { Link } from "../ui/link.tsx";
import { words } from "../ui/words.ts";
import { Avatar, Empty, Page } from "./layout.tsx";
import { SignOut, useMe } from "./me.ts";
import { shared } from "./messages.ts";
import { ProviderReturn } from "./provider-return.tsx";

export interface Tab {
  /** Below the area's path. The first tab also answers the area's own path. */
  slug: string;
  label: string;
  icon: LucideIcon;
  page: ComponentType;
}

type Area = "account" | "console";

interface ShellProps {
  area: Area;
  tabs: Tab[];
  /** Drawn above each tab's page. */
  notice?: ComponentChildren;
  /** Drawn in place of the tab's page. */
  children?: ComponentChildren;
}

export function Shell({ area, tabs, notice, children }: ShellProps): JSX.Element {
  const [, slug] = useRoute();
  const current = slug ? tabs.find((tab) => tab.slug === slug) : tabs[0];
  const Content = current?.page ?? Missing;
  const { redirectTo } = facts;
  // On a phone the tabs are a row that scrolls.
  useLayoutEffect(() => {
    const link = document.querySelector<HTMLElement>(".tabs [aria-current]");
    link?.parentElement?.scrollTo({ left: link.offsetLeft - 48 });
  }, [current]);

  return (
    <>
      <TopBar area={area} />
      <div class={`shell ${area}`}>
        <nav class="tabs" aria-label={shared[area]}>
          {tabs.map((tab) => (
            <Link
              key={tab.slug}
              class="tab"
              to={`/${area}/${tab.slug}`}
              aria-current={tab === current ? "page" : undefined}
            >
              <tab.icon aria-hidden />
              {tab.label}
            </Link>
          ))}
        </nav>
        <main id="content" tabIndex={-1}>
          {redirectTo && (
            <a class="link back" href={redirectTo}>
              <ArrowLeft aria-hidden />
              {shared.backTo({ host: facts.protectedHost ?? new URL(redirectTo).host })}
            </a>
          )}
          <ProviderReturn />
          {notice}
          {children || <Content />}
        </main>
        <footer>
          <LanguageSwitch />
        </footer>
      </div>
    </>
  );
}

function TopBar({ area }: { area: Area }): JSX.Element {
  const me = useMe();
  const hasConsole = area === "console" || permissions.some((permission) => me.permissions.includes(permission));
  return (
    <header class="top-bar">
      <a class="skip button secondary" href="#content">
        {shared.skip}
      </a>
      <div class="product">
        <Logo />
        <span>{facts.productName}</span>
      </div>
      {hasConsole && (
        <nav class="areas" aria-label={shared.areas}>
          {(["account", "console"] as const).map((name) => (
            <a key={name} href={urlOf(`/${name}` satisfies Path)} aria-current={name === area || undefined}>
              {shared[name]}
            </a>
          ))}
        </nav>
      )}
      <div class="me">
        <Avatar person={me} />
        <bdi>{nameOf(me)}</bdi>
      </div>
      <Button look="quiet" icon={LogOut} onClick={useContext(SignOut)}>
        <span>{words.signOut}</span>
      </Button>
    </header>
  );
}

function Missing(): JSX.Element {
  return (
    <Page title={shared.noSuchPage}>
      <div class="panel">
        <Empty icon={Compass} title={shared.pickPage} />
      </div>
    </Page>
  );
}
