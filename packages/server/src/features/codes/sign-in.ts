import { randomBytes } from "node:crypto";
import type { InputOf } from "@tessera-auth/contract";
import { readRecipient } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { type Proof, type SignInOutcome, signIn } from "../../domain/sessions/sign-in.ts";
import { findHolder } from "../../domain/users/addresses.ts";
import { maySignUp } from "../../domain/users/allowed-domains.ts";
import { methodIsOn } from "../../platform/config/methods.ts";
import { checkRedirectTarget } from "../../platform/http/access/redirect-target.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem } from "../../platform/runtime/problem.ts";

export async function sendSignInCode(
  context: Context,
  { redirectTo, ...addressed }: InputOf<"requestSignInCode">["body"],
): Promise<SendRefusal | undefined> {
  const { db, settings } = context;
  const to = (redirectTo && checkRedirectTarget(context, redirectTo)) || readRecipient(addressed);
  if (isProblem(to)) return to;
  const user = await findHolder(db, to);
  const isMail = to.channel === "email";
  // A mail to an address outside the allowed domains is still sent, so that its owner learns why they cannot sign up.
  const isWanted = user || (isMail ? settings.SIGNUP_ENABLED : maySignUp(settings, null));
  return sendCode(
    context,
    { purpose: "sign-in", to },
    {
      firstName: user?.emailVerified ? user.firstName : null,
      decoy: !isWanted,
      link: isMail && methodIsOn(settings, "email-link") ? makeLink(context, to.address, redirectTo) : undefined,
    },
  );
}

function makeLink(
  { settings, publicUrl }: Context,
  email: string,
  redirectTo: string | undefined,
): { token: string; url: string; isAlone: boolean } {
  const token = `tsl_${randomBytes(24).toString("base64url")}`;
  const url = new URL(settings.EMAIL_LINK_URL ?? `${publicUrl}/email-link`);
  if (redirectTo) url.searchParams.set("redirectTo", redirectTo);
  // In the fragment, which reaches no server's log, and which a scanner that only fetches the page cannot spend.
  url.hash = new URLSearchParams({ email, token }).toString();
  return { token, url: url.href, isAlone: !methodIsOn(settings, "email-code") };
}

export function signInBy<Refusal extends Problem>(
  context: Context,
  prove: (context: Context) => Promise<Proof | Refusal>,
): Promise<SignInOutcome | Refusal> {
  return withGuest(context, async (context) => {
    const proof = await prove(context);
    return isProblem(proof) ? (proof as Refusal) : signIn(context, proof);
  });
}
