import type { Schemas } from "@tessera-auth/client";
import { catalogue } from "../runtime/locale.ts";

/** The scopes that are about the user. Any other belongs to a resource, and is shown as it is written. */
export const SCOPE_MEANINGS = new Map<string, string>(
  Object.entries(
    catalogue({
      openid: ["Know who you are", "识别你的身份"],
      profile: ["See your name, username and picture", "查看你的姓名、用户名和头像"],
      email: ["See your email address", "查看你的邮箱"],
      phone: ["See your phone number", "查看你的手机号"],
      groups: ["See your roles", "查看你的角色"],
    }),
  ),
);

/** `offline_access` is left out, since an app can stay connected without it. */
export function resourceScopesOf(scopes: string[]): string[] {
  return scopes.filter((scope) => !SCOPE_MEANINGS.has(scope) && scope !== "offline_access");
}

/** The site that serves an app's metadata document, which is the one thing known about such an app. */
export function publisherOf({ origin, clientId }: Pick<Schemas["App"], "origin" | "clientId">): string | undefined {
  return origin === "document" ? new URL(clientId).host : undefined;
}

/** Sets a stranger's text apart, so that its direction marks cannot reorder the sentence around it. */
export function isolate(text: string): string {
  return `\u2068${text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "")}\u2069`;
}
