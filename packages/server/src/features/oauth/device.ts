import type { AppCaller, InputOf, Schemas } from "@tessera-auth/contract";
import { DEVICE_GRANT, readAccess, type UnknownResource } from "../../domain/apps/access.ts";
import { DEVICE_TTL_SECONDS, insertDeviceRequest, POLL_INTERVAL_SECONDS } from "../../domain/apps/devices.ts";
import { writeAppHandle } from "../../platform/crypto/app-secrets.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { ownUrl } from "./browser.ts";

const PAGE = "/oauth/activate";

export async function beginDevice(
  context: Context,
  app: AppCaller,
  body: InputOf<"beginDeviceAuthorization">["body"],
): Promise<Schemas["DeviceAuthorization"] | UnknownResource | Problem<"APP_GRANT_TYPE_FORBIDDEN">> {
  if (!app.grantTypes.includes(DEVICE_GRANT)) return problem("APP_GRANT_TYPE_FORBIDDEN");
  const access = readAccess(context.settings, app, body);
  if (isProblem(access)) return access;
  const { id, userCode } = await insertDeviceRequest(context, app.id, access);
  return {
    device_code: writeAppHandle(context.secrets, "device", id),
    user_code: userCode,
    verification_uri: ownUrl(context, PAGE),
    verification_uri_complete: ownUrl(context, PAGE, { user_code: userCode }),
    expires_in: DEVICE_TTL_SECONDS,
    interval: POLL_INTERVAL_SECONDS,
  };
}
