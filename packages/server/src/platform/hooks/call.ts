import type { Hook, Hooks } from "./types.ts";

const LIMIT_SECONDS = 5;
const MAX_CAUSES = 4;

/** A hook threw, hung, or gave an answer that cannot be used. Its message is fit for the log. */
export class HookError extends Error {
  override name = "HookError";

  constructor(hook: keyof Hooks, fault: string) {
    super(`The ${hook} hook ${fault}`);
  }
}

/** The hook's answer, which is still to be checked. What it throws is reported without any of `secrets`. */
export async function callHook<Input>(
  name: keyof Hooks,
  hook: Hook<Input, unknown>,
  input: Input,
  secrets: readonly string[] = [],
): Promise<unknown> {
  const timeUp = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new HookError(name, `gave no answer in ${LIMIT_SECONDS} seconds.`));
      timeUp.abort();
    }, LIMIT_SECONDS * 1000);
  });
  async function run(): Promise<unknown> {
    try {
      // A copy, so that a hook cannot change a token's roles by writing to its input.
      return await hook(structuredClone(input), { signal: timeUp.signal });
    } catch (thrown) {
      const report = secrets.reduce((text, secret) => text.replaceAll(secret, "[secret]"), describeThrown(thrown));
      throw new HookError(name, `threw ${report}`);
    }
  }
  return Promise.race([silence, run()]).finally(() => clearTimeout(timer));
}

/** No other field is read, since the errors of HTTP clients carry whole requests. */
function describeThrown(thrown: unknown, causesLeft = MAX_CAUSES): string {
  if (!(thrown instanceof Error)) return typeof thrown === "string" ? thrown : `a value of type ${typeof thrown}`;
  const own = thrown.stack?.includes(thrown.message) ? thrown.stack : `${thrown.name}: ${thrown.message}`;
  const hasCause = thrown.cause !== undefined && causesLeft > 0;
  return hasCause ? `${own}\ncaused by ${describeThrown(thrown.cause, causesLeft - 1)}` : own;
}
