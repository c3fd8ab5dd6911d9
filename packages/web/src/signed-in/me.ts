import type { Schemas } from "@tessera-auth/client";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { NoticeName } from "../entry/messages.ts";
import { type Query, urlOf } from "../runtime/router.ts";

export const Me = createContext<Schemas["User"] | undefined>(undefined);

export function useMe(): Schemas["User"] {
  return useContext(Me) as Schemas["User"];
}

export const SignOut = createContext<() => void>(() => {});

let isLeavingOnPurpose = false;

/** For work that ends this session. The sign-in page then says what happened. */
export async function leaveAfter(notice: NoticeName, work: () => Promise<unknown>, query?: Query): Promise<void> {
  isLeavingOnPurpose = true;
  try {
    await work();
  } catch (thrown) {
    isLeavingOnPurpose = false;
    throw thrown;
  }
  location.replace(urlOf("/login", { notice, ...query }));
}

export function signInAndReturn(): void {
  if (!isLeavingOnPurpose) location.replace(urlOf("/login", { redirectTo: location.pathname + location.search }));
}
