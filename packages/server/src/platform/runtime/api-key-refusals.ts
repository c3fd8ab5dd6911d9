import { type Problem, problem } from "./problem.ts";

/** A key that could change its owner could make itself stronger, or shut them out before they delete it. */
export function refuseOwnOwner(): Problem<"AUTH_FORBIDDEN"> {
  return problem("AUTH_FORBIDDEN", {
    message: { en: "An API key cannot change its own owner.", zh: "API 密钥不能更改其所有者。" },
  });
}

export function refuseAsNoSignIn(): Problem<"AUTH_REAUTH_REQUIRED"> {
  return problem("AUTH_REAUTH_REQUIRED", {
    message: {
      en: "An API key cannot do this. It needs a person who has signed in recently.",
      zh: "API 密钥不能执行此操作，需要由最近登录过的用户完成。",
    },
  });
}

export function refuseOperation(): Problem<"AUTH_TOKEN_INVALID"> {
  return problem("AUTH_TOKEN_INVALID", {
    message: { en: "This operation does not take an API key.", zh: "此操作不接受 API 密钥。" },
  });
}
