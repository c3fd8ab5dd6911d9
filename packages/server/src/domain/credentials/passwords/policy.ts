import type { Schemas } from "@tessera-auth/contract";
import { methodIsOn } from "../../../platform/config/methods.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { normalizePassword } from "../../../platform/identifiers/password.ts";
import type { Services } from "../../../platform/runtime/context.ts";
import type { Localized } from "../../../platform/runtime/locale.ts";
import { invalidField, type Problem, problem } from "../../../platform/runtime/problem.ts";
import { isCommonPassword } from "./common.ts";

type Policy = Schemas["PasswordPolicy"];
type Rule = [name: keyof Policy | "notCommon", isBroken: boolean, message: Localized];

export function passwordPolicy(settings: Settings): Policy {
  return {
    minLength: settings.PASSWORD_MIN_LENGTH,
    maxLength: settings.PASSWORD_MAX_LENGTH,
    requireUppercase: settings.PASSWORD_REQUIRE_UPPERCASE,
    requireLowercase: settings.PASSWORD_REQUIRE_LOWERCASE,
    requireDigit: settings.PASSWORD_REQUIRE_DIGIT,
    requireSpecial: settings.PASSWORD_REQUIRE_SPECIAL,
  };
}

/** The only way from a new password to its hash, so that none skips the policy. `field` is where errors belong. */
export async function hashNewPassword(
  { settings, hasher }: Services,
  password: string,
  field: string,
): Promise<string | Problem<"PASSWORD_VALIDATION_ERROR">> {
  const policy = passwordPolicy(settings);
  const broken = rulesFor(normalizePassword(password), policy).filter(([, isBroken]) => isBroken);
  if (broken.length === 0) return hasher.hash(password);
  return problem("PASSWORD_VALIDATION_ERROR", {
    params: { unmetRules: broken.map(([name]) => name), minLength: policy.minLength, maxLength: policy.maxLength },
    errors: broken.map(([, , message]) => ({ field, message })),
  });
}

function rulesFor(password: string, policy: Policy): Rule[] {
  const { minLength, maxLength } = policy;
  const length = [...password].length;
  const lacks = (pattern: RegExp): boolean => !pattern.test(password);
  return [
    [
      "minLength",
      length < minLength,
      { en: `must have at least ${minLength} characters`, zh: `至少需要 ${minLength} 个字符` },
    ],
    [
      "maxLength",
      length > maxLength,
      { en: `must have at most ${maxLength} characters`, zh: `不能超过 ${maxLength} 个字符` },
    ],
    [
      "requireUppercase",
      policy.requireUppercase && lacks(/\p{Lu}/u),
      { en: "must have an upper-case letter", zh: "必须包含大写字母" },
    ],
    [
      "requireLowercase",
      policy.requireLowercase && lacks(/\p{Ll}/u),
      { en: "must have a lower-case letter", zh: "必须包含小写字母" },
    ],
    ["requireDigit", policy.requireDigit && lacks(/\p{Nd}/u), { en: "must have a digit", zh: "必须包含数字" }],
    [
      "requireSpecial",
      policy.requireSpecial && lacks(/[^\p{L}\p{Nd}]/u),
      { en: "must have a special character", zh: "必须包含特殊字符" },
    ],
    ["notCommon", isCommonPassword(password), { en: "must not be a common password", zh: "不能是常见密码" }],
  ];
}

/** For the last step of a signup or an invite, which has a password exactly while passwords are on. */
export async function hashFirstPassword(
  services: Services,
  password: string | undefined,
): Promise<string | null | Problem<"PASSWORD_VALIDATION_ERROR" | "VALIDATION_ERROR">> {
  if (password !== undefined) return hashNewPassword(services, password, "password");
  return methodIsOn(services.settings, "password")
    ? invalidField("password", { en: "is required", zh: "不能为空" })
    : null;
}
