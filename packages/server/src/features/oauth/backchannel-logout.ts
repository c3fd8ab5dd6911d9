import { randomUUID } from "node:crypto";
import { findApp } from "../../domain/apps/queries.ts";
import { type LogoutNotice, logoutJob } from "../../domain/grants/end.ts";
import type { Attempt, Task } from "../../platform/jobs/task.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { fetchOutgoing } from "../../platform/runtime/outgoing.ts";
import { fetchPublic } from "../../platform/runtime/public-fetch.ts";
import { traced } from "../../platform/tracing/job-span.ts";
import { sessionIdFor, toSeconds } from "./tokens/claims.ts";

const TOKEN_TTL_SECONDS = 120;
const EVENT = "http://schemas.openid.net/event/backchannel-logout";

export const logoutTask: Task<LogoutNotice> = traced({ ...logoutJob, concurrency: 10, run: deliver });

async function deliver(
  services: Services,
  { appId, userId, sessionId }: LogoutNotice,
  { signal }: Attempt,
): Promise<void> {
  const { db, clock, settings, appKeys, publicUrl, log } = services;
  const app = await findApp(db, appId);
  if (!app?.backchannelLogoutUri) return;
  const iat = toSeconds(clock.now());
  const subject = { iss: publicUrl, aud: app.clientId, sub: userId, sid: sessionIdFor(services, app, sessionId) };
  const claims = { ...subject, iat, exp: iat + TOKEN_TTL_SECONDS, jti: randomUUID(), events: { [EVENT]: {} } };
  const call = {
    method: "POST",
    headers: { "Content-Type": "application/x-www-form-urlencoded", "User-Agent": "Tessera" },
    body: `logout_token=${await appKeys.sign("logout+jwt", claims)}`,
  } as const;

  // An admin's app may well be on the inner network. One that registered itself is a stranger's.
  const answer =
    app.origin === "admin"
      ? await fetchOutgoing(settings, app.backchannelLogoutUri, { ...call, signal })
      : await fetchPublic(services, app.backchannelLogoutUri, { ...call, maxBytes: 65_536 });
  if ("body" in answer) await answer.body?.cancel();
  const { status } = answer;
  if (status >= 500 || status === 429) throw new Error(`The app ${app.id} answered ${status} to a logout`);
  if (status >= 300) log.warn({ appId, status }, "an app refused a logout");
}
