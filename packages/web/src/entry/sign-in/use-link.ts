import { useLayoutEffect, useState } from "preact/hooks";
import { facts } from "../../runtime/page.ts";

export interface MagicLink {
  email: string;
  token: string;
}

/** With the path, since two deployments can share an origin. */
const STORAGE_KEY = `tessera link${facts.basePath}`;

/** The link that this tab was last given. A second one may differ only in its fragment, and so load nothing. */
export function useLink(): MagicLink | undefined {
  const [link, setLink] = useState(() => parse(takeFragment() || recall()));
  useLayoutEffect(() => {
    const follow = (): void => void (location.hash && setLink(parse(takeFragment())));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return link;
}

export function forgetLink(): void {
  remember("");
}

/** It leaves the address bar and the tab's history, but has to outlast a reload, which a change of language is too. */
function takeFragment(): string {
  const fragment = location.hash.slice(1);
  if (!fragment) return "";
  history.replaceState(null, "", location.pathname + location.search);
  remember(fragment);
  return fragment;
}

/** Anyone can write a link, so what is not shaped like an address is never shown. */
function parse(fragment: string): MagicLink | undefined {
  const { email = "", token = "" } = Object.fromEntries(new URLSearchParams(fragment));
  return token && /^\S{1,64}@\S{1,255}$/u.test(email) ? { email, token } : undefined;
}

function remember(fragment: string): void {
  try {
    if (fragment) sessionStorage.setItem(STORAGE_KEY, fragment);
    else sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // Where storage is forbidden, the link is known for as long as the page stays.
  }
}

function recall(): string {
  try {
    return sessionStorage.getItem(STORAGE_KEY) ?? "";
  } catch {
    return "";
  }
}
