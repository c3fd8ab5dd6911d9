import { type InputOf, policies, type Schemas } from "@tessera-auth/contract";
import { readKeyCaller } from "../../domain/api-keys/check.ts";
import { record } from "../../domain/audit/record.ts";
import type { Challenge } from "../../domain/codes/challenge.ts";
import { readRecipient } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { hashFirstPassword } from "../../domain/credentials/passwords/policy.ts";
import { grantedBy } from "../../domain/invites/granted.ts";
import { deleteInvite, findInviteByToken, type InviteRow } from "../../domain/invites/queries.ts";
import { type Authority, checkCovers } from "../../domain/roles/authority.ts";
import { holdRole } from "../../domain/roles/queries.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { signInNewUser } from "../../domain/sessions/sign-in.ts";
import { type AddressInUse, provedAddress } from "../../domain/users/addresses.ts";
import { createUser } from "../../domain/users/create.ts";
import { findUser } from "../../domain/users/queries.ts";
import { normalizePhone } from "../../platform/identifiers/phone.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

type Closed = Problem<"INVITE_INVALID" | "INVITE_EXPIRED">;

export async function findOpenInvite(context: Context, token: string): Promise<InviteRow | Closed> {
  const { db, clock, secrets } = context;
  const invite = await findInviteByToken(db, secrets.mac("invite", token.trim()));
  if (!invite) return problem("INVITE_INVALID");
  if (invite.expiresAt <= clock.now()) return problem("INVITE_EXPIRED");
  // Otherwise an admin on the way out could keep an invite as a way back in.
  const inviter = await findInviter(context, invite);
  const { roles, permissions } = await grantedBy(db, invite.role);
  const needed = { roles, permissions: [...permissions, ...policies.createInvite.permissions] };
  const stillMay = inviter && !checkCovers(inviter, needed);
  return stillMay ? invite : problem("INVITE_INVALID", { reason: "the inviter may no longer grant the role" });
}

/** What the sender holds now. For a key, that is the key's share of its owner's authority. */
async function findInviter(context: Context, { invitedBy, apiKeyId }: InviteRow): Promise<Authority | undefined> {
  if (apiKeyId) {
    const key = await readKeyCaller(context, apiKeyId);
    return isProblem(key) ? undefined : key;
  }
  const user = invitedBy ? await findUser(context.db, invitedBy) : undefined;
  return user?.isActive ? user : undefined;
}

export async function requestInviteCode(
  context: Context,
  body: InputOf<"requestInviteCode">["body"],
): Promise<Closed | SendRefusal | undefined> {
  const opened = await openChallenge(context, body);
  return isProblem(opened) ? opened : sendCode(context, opened.challenge);
}

export async function confirmInvite(
  context: Context,
  body: InputOf<"confirmInvite">["body"],
): Promise<
  | Schemas["AuthResult"]
  | Closed
  | WrongCode
  | AddressInUse
  | Problem<"VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_REFUSED">
> {
  const { code, password, firstName, lastName } = body;
  const passwordHash = await hashFirstPassword(context, password);
  if (isProblem(passwordHash)) return passwordHash;

  return withGuest(context, async (context) => {
    const opened = await openChallenge(context, body);
    if (isProblem(opened)) return opened;
    const { invite, challenge } = opened;
    const phone = body.phone && normalizePhone(body.phone);
    if (phone && invite.phone && phone !== invite.phone) {
      return invalidField("phone", { en: "must be the number that was invited", zh: "必须是受邀的手机号" });
    }
    const wrong = await spendCode(context, challenge, code);
    if (wrong) return wrong;
    const isStillOpen = (await holdRole(context.db, invite.role)) && (await deleteInvite(context.db, invite.id));
    if (!isStillOpen) return problem("INVITE_INVALID");

    const fields = { phone, ...provedAddress(challenge.to), passwordHash, firstName, lastName };
    const created = await createUser(context, fields, { method: "invite", roles: [invite.role] });
    if (isProblem(created)) return created;
    const details = { inviteId: invite.id, role: invite.role };
    await record(context, { type: "invite.accepted", targetId: created.userId, byTarget: true, details });
    return signInNewUser(context, created, passwordHash ? "pwd" : challenge.to.channel);
  });
}

async function openChallenge(
  context: Context,
  { token, channel }: InputOf<"requestInviteCode">["body"],
): Promise<{ invite: InviteRow; challenge: Challenge } | Closed | Problem<"VALIDATION_ERROR">> {
  const invite = await findOpenInvite(context, token);
  if (isProblem(invite)) return invite;
  const to = readRecipient({ ...invite, channel });
  return isProblem(to) ? to : { invite, challenge: { purpose: "invite", to, subjectId: invite.id } };
}
