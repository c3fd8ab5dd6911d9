import type { InputOf, Schemas, UserCaller } from "@tessera-auth/contract";
import type { Terms } from "../../domain/apps/consents.ts";
import { type DeviceRequest, lockDeviceRequest, updateDeviceRequest } from "../../domain/apps/devices.ts";
import { createGrant, termsOf } from "../../domain/apps/grant.ts";
import { type AppRow, lockApp } from "../../domain/apps/queries.ts";
import { record } from "../../domain/audit/record.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { increment, read } from "../../platform/limits/counters.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { committed } from "../../platform/runtime/transaction.ts";
import { type Closed, checkMayAllow, type TooWeak, toAppRequest } from "./consent.ts";

type Refusal = Closed | Problem<"AUTH_RATE_LIMITED">;

/** By user, since sessions and networks are easy to come by. A right guess takes over someone else's device. */
const WRONG_CODES = { limit: 10, windowSeconds: 600, isAlwaysOn: true } as const;

const UNKNOWN_CODE = {
  en: "That code is wrong, has expired or was already used.",
  zh: "代码错误、已过期或已被使用。",
};

export function previewDevice(
  context: Context,
  caller: UserCaller,
  userCode: string,
): Promise<Schemas["AppRequest"] | Refusal | SessionEnded> {
  return asCaller(context, caller, async (context) => {
    const claimed = await claim(context, caller, userCode);
    return isProblem(claimed) ? claimed : toAppRequest(claimed.app, claimed.terms, null);
  });
}

export async function answerDevice(
  context: Context,
  caller: UserCaller,
  { userCode, allow }: InputOf<"authorizeDevice">["body"],
): Promise<Refusal | TooWeak | SessionEnded | undefined> {
  const tooWeak = allow && (await checkMayAllow(context, caller));
  if (tooWeak) return tooWeak;
  return asCaller(context, caller, async (context) => {
    const claimed = await claim(context, caller, userCode);
    if (isProblem(claimed)) return claimed;
    const { request, app, terms } = claimed;
    const grantId = allow ? await createGrant(context, caller, app, terms, request) : null;
    if (!allow) await record(context, { type: "app.denied", targetId: caller.userId, details: { appId: app.id } });
    await updateDeviceRequest(context.db, request.id, { grantId, isDenied: !allow });
  });
}

/** The first to enter a code owns it, so that someone who saw the screen cannot put their own account on the device. */
async function claim(
  context: Context,
  { userId }: UserCaller,
  userCode: string,
): Promise<{ request: DeviceRequest; app: AppRow; terms: Terms } | Refusal> {
  const guesses = { name: `device-guesses:${userId}`, ...WRONG_CODES };
  const [tally] = await read(context, [guesses]);
  if (tally && tally.count >= tally.limit) {
    return problem("AUTH_RATE_LIMITED", { params: { retryAfterSeconds: tally.retryAfterSeconds } });
  }
  const request = await lockDeviceRequest(context, { userCode });
  const isOpen = request && request.expiresAt > context.clock.now() && !request.grantId && !request.isDenied;
  const app = isOpen && (request.userId ?? userId) === userId && (await lockApp(context.db, request.appId, "share"));
  if (!request || !app) {
    // Entering one's own code again is no guess.
    if (request?.userId !== userId) await increment(context, [guesses]);
    return committed(problem("APP_REQUEST_INVALID", { message: UNKNOWN_CODE }));
  }
  await updateDeviceRequest(context.db, request.id, { userId });
  return { request, app, terms: termsOf(app, { scopes: request.scopes, resources: request.resources }, true) };
}
