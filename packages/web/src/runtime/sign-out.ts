import { words } from "../ui/words.ts";
import { auth } from "./auth.ts";
import { Refusal } from "./refusal.ts";

/** Throws unless Tessera has ended the session. The page has forgotten the user either way. */
export async function signOut(): Promise<void> {
  if (!(await auth.logout())) throw new Refusal({ message: words.signOutFailed });
}
