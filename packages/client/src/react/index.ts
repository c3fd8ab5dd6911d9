"use client";

import { createContext, createElement, type ReactNode, useContext, useEffect, useSyncExternalStore } from "react";
import type { Auth } from "../auth.ts";
import type { AuthState } from "../state.ts";
import { retryExpiredRequests } from "./retry-expired.ts";

export interface AuthProviderProps {
  auth: Auth;
  /**
   * Wraps the page's `fetch`, so that a request to its own origin which the guard refuses as expired is repeated after a
   * refresh. Server actions need it where Tessera is on another host.
   */
  retryExpired?: boolean;
  children?: ReactNode;
}

export interface ShowProps {
  children?: ReactNode;
  /** Shown on the server, and in the browser until the client knows who is signed in. */
  loading?: ReactNode;
}

/** A server's one client serves every visitor, so its state is never rendered. Hydration starts from the same. */
const LOADING: AuthState = { status: "loading", user: null, session: null };

const AuthContext = createContext<Auth | undefined>(undefined);

export function AuthProvider({ auth, retryExpired = false, children }: AuthProviderProps): ReactNode {
  useEffect(() => (retryExpired ? retryExpiredRequests(auth) : undefined), [auth, retryExpired]);
  return createElement(AuthContext.Provider, { value: auth }, children);
}

/** The client's state, and the client itself as `auth`. The component renders again when the state changes. */
export function useAuth(): AuthState & { auth: Auth } {
  const auth = useContext(AuthContext);
  if (!auth) throw new Error("useAuth, SignedIn and SignedOut need an <AuthProvider auth={…}> above them.");
  return { ...useSyncExternalStore(auth.subscribe, auth.getState, () => LOADING), auth };
}

/** Shows its children to a signed-in user. It hides, and does not protect: that is the guard's job. */
export function SignedIn({ children, loading = null }: ShowProps): ReactNode {
  const { status } = useAuth();
  if (status === "loading") return loading;
  return status === "signed-in" ? children : null;
}

/** Shows its children to anyone else, a guest too. */
export function SignedOut({ children, loading = null }: ShowProps): ReactNode {
  const { status } = useAuth();
  if (status === "loading") return loading;
  return status === "signed-in" ? null : children;
}
