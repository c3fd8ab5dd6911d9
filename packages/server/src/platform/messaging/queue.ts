import { enqueue } from "../jobs/enqueue.ts";
import type { RequestFacts, Services } from "../runtime/context.ts";
import { causeOf } from "../tracing/job-span.ts";
import { checkReachable } from "./channels.ts";
import { deliveryTasks } from "./deliver.ts";
import { sealEnvelope } from "./envelope.ts";
import type { Message, Recipient } from "./message.ts";

interface QueueOptions {
  firstName?: string | null;
  /** Queued like any other but never sent, so that a request for an unknown address takes as long. */
  decoy?: boolean;
}

/** Sent once the caller's transaction commits. Does nothing for a recipient whom `checkReachable` refuses. */
export async function queueMessage(
  context: Services & { request: Pick<RequestFacts, "locale" | "trace"> },
  to: Recipient,
  message: Message,
  { firstName = null, decoy = false }: QueueOptions = {},
): Promise<void> {
  if (checkReachable(context, to)) return;
  const envelope = { to, message, locale: context.request.locale, firstName, decoy };
  await enqueue(context, deliveryTasks[to.channel], {
    ...sealEnvelope(context.secrets, envelope),
    ...causeOf(context),
  });
}
