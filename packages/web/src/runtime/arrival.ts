import type { ErrorCode, Schemas } from "@tessera-auth/client";
import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** What is learnt once, before any page is drawn. */
export interface Arrival {
  config: Schemas["AuthConfig"];
  /** How the provider's flow that led here failed. */
  providerFailure?: { code: ErrorCode; message?: string };
}

export const ArrivalContext = createContext<Arrival | undefined>(undefined);

export function useArrival(): Arrival {
  return useContext(ArrivalContext) as Arrival;
}
