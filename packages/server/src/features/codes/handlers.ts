import { recordingFailure } from "../../domain/audit/failures.ts";
import { proveByCode, proveByLink, proveByPhone } from "../../domain/credentials/prove-by-code.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer } from "../../platform/runtime/problem.ts";
import { confirmPasswordReset, requestPasswordReset } from "./password-reset.ts";
import { sendSignInCode, signInBy } from "./sign-in.ts";
import { confirmSignup, requestSignupCode } from "./signup.ts";
import { confirmEmail, requestEmailCode } from "./verify-email.ts";
import { confirmPhone, requestPhoneCode } from "./verify-phone.ts";

export const handlers: HandlersOf<"Codes"> = {
  async requestSignupCode({ body }, context) {
    return (await requestSignupCode(context, body)) ?? { status: 204 };
  },

  async confirmSignup({ body }, context) {
    return answer(200, await confirmSignup(context, body));
  },

  async requestSignInCode({ body }, context) {
    return (await sendSignInCode(context, body)) ?? { status: 204 };
  },

  async signInWithCode({ body }, context) {
    const attempt = signInBy(context, (context) => proveByCode(context, body.email, body.token));
    return answer(200, await recordingFailure(context, { amr: ["email"] }, attempt));
  },

  async signInWithLink({ body }, context) {
    const attempt = signInBy(context, (context) => proveByLink(context, body.email, body.token));
    return answer(200, await recordingFailure(context, { amr: ["email"] }, attempt));
  },

  async signInWithPhone({ body }, context) {
    const attempt = signInBy(context, (context) => proveByPhone(context, body.phone, body.code));
    return answer(200, await recordingFailure(context, { amr: ["sms"] }, attempt));
  },

  async requestPasswordReset({ body }, context) {
    return (await requestPasswordReset(context, body)) ?? { status: 204 };
  },

  async confirmPasswordReset({ body }, context) {
    return (await confirmPasswordReset(context, body)) ?? { status: 204 };
  },

  async requestMyEmailCode({ caller }, context) {
    return (await requestEmailCode(context, caller)) ?? { status: 204 };
  },

  async confirmMyEmail({ caller, body }, context) {
    return answer(200, await confirmEmail(context, caller, body.code));
  },

  async requestMyPhoneCode({ caller }, context) {
    return (await requestPhoneCode(context, caller)) ?? { status: 204 };
  },

  async confirmMyPhone({ caller, body }, context) {
    return answer(200, await confirmPhone(context, caller, body.code));
  },
};
