import { checkCanStillSignIn } from "../domain/credentials/sign-in-methods.ts";
import type { Context } from "../platform/runtime/context.ts";

/** Only a warning, since the operator may be about to turn a method on. */
export async function warnIfShutOut(context: Context, userId: string): Promise<void> {
  if (!(await checkCanStillSignIn(context, userId))) return;
  const methods = context.settings.SIGN_IN_METHODS.join(",") || "none";
  console.error(
    `This account has nothing to sign in with under SIGN_IN_METHODS=${methods}. ` +
      "It needs password, or email-code or email-link with SMTP_URL, or a provider that vouches for its email.",
  );
}
