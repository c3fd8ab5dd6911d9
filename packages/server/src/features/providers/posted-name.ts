import type { Profile } from "../../domain/credentials/providers/protocol/profile.ts";
import { ticketKind } from "../../domain/tickets/tickets.ts";
import { fitText } from "../../platform/identifiers/text.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem } from "../../platform/runtime/problem.ts";
import { flows } from "./flow.ts";

// Apple gives a person's name once, unsigned, in the form that the browser posts. It waits here and not in a URL, which
// proxies log.

type Name = Pick<Profile, "firstName" | "lastName">;

/** Under the state and the code together, so that someone who has seen only the state cannot plant a name. */
const posted = ticketKind<Name>("oauth-posted-name", flows.ttlSeconds);
/** Under the identity, for the next try after a sign-in that was refused or failed. */
const unused = ticketKind<Name>("oauth-unused-name", 24 * 60 * 60);

const MAX_NAME_LENGTH = 64;
const WRITTEN_FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー]+$/u;

export async function keepPostedName(context: Context, state: string, code: string, user: string): Promise<void> {
  const name = parseName(user);
  if (name && (await flows.find(context, state))?.isOpen) await posted.keep(context, `${state} ${code}`, name);
}

/** Gives `act` the profile with its name. If `act` fails, the name is kept for another try. */
export async function withPostedName<Outcome>(
  context: Context,
  { provider, state, code, profile }: { provider: string; state: string; code: string; profile: Profile },
  act: (profile: Profile) => Promise<Outcome>,
): Promise<Outcome> {
  const key = `${provider}:${profile.subject}`;
  const fresh = await posted.take(context, `${state} ${code}`);
  if (fresh) await unused.keep(context, key, fresh);
  const kept = await unused.find(context, key);
  if (!kept?.isOpen) return act(profile);
  const outcome = await act({ ...profile, ...kept.data, nickname: wholeName(kept.data) });
  if (!isProblem(outcome) || outcome.code === "AUTH_MFA_REQUIRED") await unused.take(context, key);
  return outcome;
}

function parseName(user: string): Name | undefined {
  try {
    const { name } = JSON.parse(user);
    const [firstName, lastName] = [name.firstName, name.lastName].map((part) => fitText(part, MAX_NAME_LENGTH));
    return firstName || lastName ? { firstName, lastName } : undefined;
  } catch {
    return undefined;
  }
}

function wholeName({ firstName, lastName }: Name): string | null {
  const familyFirst = `${lastName ?? ""}${firstName ?? ""}`;
  const whole = WRITTEN_FAMILY_FIRST.test(familyFirst) ? familyFirst : `${firstName ?? ""} ${lastName ?? ""}`;
  return fitText(whole, MAX_NAME_LENGTH);
}
