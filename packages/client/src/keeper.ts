import { isSameLogin, type Login } from "./login.ts";
import type { SignOutEvent } from "./state.ts";
import type { AuthStore } from "./stores.ts";
import { within } from "./waiting.ts";

export interface Kept {
  login?: Login;
  /** Only Tessera can remove its cookies. Until it has, this names the session that was left, or is true for any. */
  owedLogout?: string | true;
}

/** What this tab holds, kept in step with the store. A store that fails is reported once, and leaves it working from memory. */
export interface Keeper extends Readonly<Kept> {
  /** Takes over what another tab has stored. */
  sync(): Promise<void>;
  /** Takes effect at once, and resolves when it is stored. */
  keep(next: Kept, reason?: SignOutEvent["reason"]): Promise<void>;
}

type OnChange = (previous: Login | undefined, reason: SignOutEvent["reason"]) => void;

const STORE_PATIENCE_MS = 3000;

export function createKeeper(store: AuthStore, usesCookies: boolean, onChange: OnChange): Keeper {
  let storedText: string | null = null;
  let queue = Promise.resolve();
  let unsavedCount = 0;
  let hasReported = false;
  const keeper: Kept & Pick<Keeper, "sync" | "keep"> = { sync, keep };

  function enqueue(work: () => Promise<void>): Promise<void> {
    queue = queue.then(work).catch(report);
    return queue;
  }

  function report(error: unknown): void {
    if (!hasReported) console.warn("Tessera's storage failed.", error);
    hasReported = true;
  }

  function change({ login, owedLogout }: Kept, reason: SignOutEvent["reason"]): void {
    const previous = keeper.login;
    Object.assign(keeper, { login, owedLogout });
    onChange(previous, reason);
  }

  let waitingRead: Promise<void> | undefined;
  function sync(): Promise<void> {
    waitingRead ??= enqueue(async () => {
      waitingRead = undefined;
      const text = (await within(STORE_PATIENCE_MS, store.get())) ?? null;
      const isNews = text !== storedText && !unsavedCount;
      storedText = text;
      if (!isNews) return;
      const { login, owedLogout } = parse(text, usesCookies);
      change(
        { login: login && isSameLogin(login, keeper.login) ? { ...keeper.login, ...login } : login, owedLogout },
        "elsewhere",
      );
    });
    return waitingRead;
  }

  function keep(next: Kept, reason: SignOutEvent["reason"] = "logout"): Promise<void> {
    const { login, owedLogout } = next;
    const saved = usesCookies && login ? { login: { user: login.user, session: login.session } } : next;
    const text = login || owedLogout ? JSON.stringify(saved) : null;
    unsavedCount++;
    const saving = enqueue(async () => {
      try {
        await within(STORE_PATIENCE_MS, text ? store.set(text) : store.remove());
        storedText = text;
      } catch (error) {
        report(error);
        // What a full store still holds is a spent token, or someone else's. A reload must not bring it back.
        await within(STORE_PATIENCE_MS, store.remove());
        storedText = null;
      } finally {
        unsavedCount--;
      }
    });
    change(next, reason);
    return saving;
  }

  return keeper;
}

function parse(text: string | null, usesCookies: boolean): Kept {
  try {
    const { login, owedLogout } = JSON.parse(text ?? "");
    if (!login) return usesCookies ? { owedLogout } : {};
    const { session, user, tokens } = login;
    const needed = [session.sessionId, user === null ? "" : user.id];
    if (!usesCookies) needed.push(tokens.accessToken, tokens.refreshToken);
    return needed.every((value) => typeof value === "string") ? { login } : {};
  } catch {
    return {};
  }
}
