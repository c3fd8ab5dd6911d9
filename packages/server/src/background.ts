import type { Announcement } from "./domain/audit/announce.ts";
import { cleanUp } from "./domain/retention/clean-up.ts";
import { sumUpSignIns } from "./features/audit/sign-in-counts.ts";
import { logoutTask } from "./features/oauth/backchannel-logout.ts";
import { webhookTask } from "./features/webhooks/deliver.ts";
import { maintainKeys } from "./platform/crypto/signing-keys.ts";
import { every } from "./platform/jobs/periodic.ts";
import type { Background } from "./platform/jobs/worker.ts";
import { deliveryTasks } from "./platform/messaging/deliver.ts";
import { openEnvelope, type SealedEnvelope } from "./platform/messaging/envelope.ts";
import type { Services } from "./platform/runtime/context.ts";

/** What every server does besides answering requests. */
export const background: Background = {
  tasks: [
    ...Object.values(deliveryTasks).map((task) => ({ ...task, recognises: isOwnMessage })),
    { ...webhookTask, recognises: isAnnouncement },
    logoutTask,
  ],
  schedule: [
    every(15 * 60, "clean-up", cleanUp),
    every(15 * 60, "sum-up-sign-ins", sumUpSignIns),
    every(60, "maintain-keys", maintainKeys),
  ],
};

function isOwnMessage({ secrets }: Services, payload: unknown): boolean {
  try {
    return !!openEnvelope(secrets, payload as SealedEnvelope);
  } catch {
    return false;
  }
}

function isAnnouncement(_: Services, payload: unknown): boolean {
  const { id, type, userId } = (payload ?? {}) as Partial<Record<keyof Announcement, unknown>>;
  if (typeof id !== "string" || typeof type !== "string") return false;
  return /^msg_[0-9a-f-]{36}$/.test(id) && /^(user|session)\./.test(type) && userId !== undefined;
}
