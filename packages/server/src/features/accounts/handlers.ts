import { recordingFailure, recordingWrongProof } from "../../domain/audit/failures.ts";
import { passkeySite } from "../../domain/credentials/passkeys/site.ts";
import { passwordPolicy } from "../../domain/credentials/passwords/policy.ts";
import { providersOf } from "../../domain/credentials/providers/registry.ts";
import { methodIsOn } from "../../platform/config/methods.ts";
import { parseLogin } from "../../platform/identifiers/login.ts";
import { channelIsOn } from "../../platform/messaging/channels.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer } from "../../platform/runtime/problem.ts";
import { logIn } from "./login.ts";
import { changePassword } from "./password.ts";
import { reauthenticate } from "./reauthenticate.ts";
import { register } from "./register.ts";
import { undoEmailChange } from "./undo-email-change.ts";

export const handlers: HandlersOf<"Accounts"> = {
  async register({ body }, context) {
    return answer(201, await register(context, body));
  },

  async login({ body }, context) {
    const attempt = logIn(context, parseLogin(body.email ?? body.username ?? ""), body.password);
    return answer(200, await recordingFailure(context, { amr: ["pwd"] }, attempt));
  },

  async reauthenticate({ caller, body }, context) {
    const amr = body.password ? ["pwd"] : body.passkey ? ["passkey"] : body.recoveryCode ? ["recovery"] : undefined;
    return (await recordingWrongProof(context, caller, amr, reauthenticate(context, caller, body))) ?? { status: 204 };
  },

  async changePassword({ caller, body }, context) {
    const attempt = changePassword(context, caller, body.currentPassword, body.newPassword);
    return (await recordingWrongProof(context, caller, ["pwd"], attempt)) ?? { status: 204 };
  },

  async undoEmailChange({ body }, context) {
    return answer(200, await undoEmailChange(context, body.token));
  },

  async getAuthConfig(_, context) {
    const { settings } = context;
    const passkeys = passkeySite(context);
    const channels = { email: channelIsOn(context, "email"), sms: channelIsOn(context, "sms") };
    const body = {
      signupEnabled: settings.SIGNUP_ENABLED,
      authMode: settings.AUTH_MODE,
      methods: {
        password: methodIsOn(settings, "password"),
        emailCode: channels.email && methodIsOn(settings, "email-code"),
        emailLink: channels.email && methodIsOn(settings, "email-link"),
        smsCode: channels.sms && methodIsOn(settings, "password", "sms-code"),
        smsSignIn: channels.sms && methodIsOn(settings, "sms-code"),
        passkey: passkeys.isUsable && methodIsOn(settings, "passkey"),
      },
      channels,
      providers: [...providersOf(context)].map(([id, { name }]) => ({ id, name })),
      passkeyDomain: passkeys.domain,
      passwordPolicy: passwordPolicy(settings),
    };
    return { status: 200, body };
  },
};
