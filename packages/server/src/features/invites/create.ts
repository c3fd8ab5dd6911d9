import { randomBytes, randomUUID } from "node:crypto";
import type { AdminCaller, InputOf, Schemas } from "@tessera-auth/contract";
import { type Denial, lockCredential, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { record } from "../../domain/audit/record.ts";
import { readRecipient } from "../../domain/codes/recipient.ts";
import type { SendRefusal } from "../../domain/codes/send.ts";
import { grantedBy } from "../../domain/invites/granted.ts";
import { insertInvite } from "../../domain/invites/queries.ts";
import { checkCovers } from "../../domain/roles/authority.ts";
import { holdRole } from "../../domain/roles/queries.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import { type AddressInUse, checkAddressFree } from "../../domain/users/addresses.ts";
import { limitSends } from "../../platform/limits/sends.ts";
import { checkReachable } from "../../platform/messaging/channels.ts";
import { queueMessage } from "../../platform/messaging/queue.ts";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, isProblem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

const INVITE_TTL_SECONDS = 7 * 86_400;

export async function createInvite(
  context: Context,
  caller: AdminCaller,
  body: InputOf<"createInvite">["body"],
): Promise<Schemas["CreatedInvite"] | SendRefusal | AddressInUse | Denial | NotRecent> {
  const to = readRecipient(body);
  if (isProblem(to)) return to;

  return transaction(context, async (context) => {
    const { db, clock, secrets, settings, request } = context;
    const role = await holdRole(db, body.role);
    if (!role) return invalidField("role", { en: "must be an existing role", zh: "必须是已有的角色" });
    const inviter = await lockCredential(context, caller);
    if (isProblem(inviter)) return inviter;
    const granted = await grantedBy(db, role.name);
    const refusal =
      checkCovers(inviter, granted) ??
      (await checkMayGrant(context, caller, granted)) ??
      checkReachable(context, to) ??
      (await checkAddressFree(db, to)) ??
      (await limitSends(context, "invite", to));
    if (refusal) return refusal;

    const [id, inviteToken] = [randomUUID(), `tsi_${randomBytes(24).toString("base64url")}`];
    const createdAt = clock.now();
    const expiresAt = addSeconds(createdAt, INVITE_TTL_SECONDS);
    await insertInvite(db, {
      id,
      tokenHash: secrets.mac("invite", inviteToken),
      email: to.channel === "email" ? to.address : null,
      phone: to.channel === "sms" ? to.address : null,
      role: role.name,
      invitedBy: caller.userId,
      serviceAccountId: request.apiKey?.serviceAccountId ?? null,
      apiKeyId: request.apiKey?.apiKeyId ?? null,
      sessionId: caller.sessionId ?? null,
      createdAt,
      expiresAt,
    });
    await record(context, { type: "invite.created", details: { inviteId: id, role: role.name } });
    const url = new URL(settings.INVITE_URL ?? `${context.publicUrl}/invite`);
    url.searchParams.set("token", inviteToken);
    await queueMessage(context, to, { kind: "invite", url: url.href, role: role.name, expiresAt });
    return { id, inviteToken, expiresAt: expiresAt.toISOString() };
  });
}
