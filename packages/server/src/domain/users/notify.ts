import { limitSends } from "../../platform/limits/sends.ts";
import { checkReachable } from "../../platform/messaging/channels.ts";
import type { Message } from "../../platform/messaging/message.ts";
import { queueMessage } from "../../platform/messaging/queue.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { UserRow } from "./queries.ts";

type Owner = Pick<UserRow, "email" | "emailVerified" | "phone" | "phoneVerified" | "firstName">;

/** Tells the owner of a change to their account: by mail, or by SMS if a proved phone is all that they have. */
export async function notify(
  context: Context,
  user: Owner,
  event: Extract<Message, { kind: "notice" }>["event"],
  undoUrl?: string,
): Promise<void> {
  const message = { kind: "notice", event, undoUrl } as const;
  if (!user.email) {
    const to = user.phone && user.phoneVerified && ({ channel: "sms", address: user.phone } as const);
    // Each text costs money, and a user can cause notices at will.
    if (to && !checkReachable(context, to) && !(await limitSends(context, "notice", to)))
      await queueMessage(context, to, message);
    return;
  }
  const to = { channel: "email", address: user.email } as const;
  // Anyone can put a stranger's address on an account. It gets neither a flood nor a name of their choosing.
  if (!user.emailVerified && (await limitSends(context, "notice", to))) return;
  const firstName = user.emailVerified ? user.firstName : null;
  await queueMessage(context, to, message, { firstName });
}
