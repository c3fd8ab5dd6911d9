import type { InputOf, ResultOf } from "@tessera-auth/contract";
import { returnUrlOf } from "../../domain/credentials/providers/protocol/code-flow.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { keepPostedName } from "./posted-name.ts";

/**
 * A post from another site comes without the flow's cookie, which is SameSite=Lax. The GET that follows a 303 has it, so
 * everything is decided there, and no cookie has to be loosened.
 */
export async function acceptForm(
  context: Context,
  { state, code, iss, error, user }: InputOf<"acceptProviderCallback">["body"],
): Promise<ResultOf<"acceptProviderCallback">> {
  if (state && code && user) await keepPostedName(context, state, code, user);
  const url = new URL(returnUrlOf(context.settings, context.publicUrl));
  for (const [name, value] of Object.entries({ code, state, iss, error })) if (value) url.searchParams.set(name, value);
  return { status: 303, location: url.href };
}
