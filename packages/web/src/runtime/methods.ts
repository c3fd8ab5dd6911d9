import type { Schemas } from "@tessera-auth/client";
import { auth } from "./auth.ts";
import { ask } from "./refusal.ts";

type Config = Schemas["AuthConfig"];

/** One of the two. */
export interface Address {
  email?: string;
  phone?: string;
}

export type Channels = Config["channels"];

export function signInChannels({ methods }: Config): Channels {
  return { email: methods.emailCode || methods.emailLink, sms: methods.smsSignIn };
}

/** The kinds of address by which an account that has nothing else could come back. */
export function signupChannels(config: Config): Channels {
  return config.methods.password ? config.channels : signInChannels(config);
}

export function canSignUp(config: Config): boolean {
  const { email, sms } = signupChannels(config);
  return config.signupEnabled && (email || sms || config.methods.password || config.providers.length > 0);
}

/** The server's rule: a number may have a new owner, so it opens only an account that has nothing better. */
export function phoneMayOpen({ emailVerified }: Schemas["User"], hasPassword: boolean): boolean {
  return !(emailVerified && hasPassword);
}

/** Sends a code, a link or both. A link goes on to `redirectTo`. */
export function sendSignInMessage({ methods }: Config, address: Address, redirectTo?: string): Promise<unknown> {
  const body = address.email && methods.emailLink ? { ...address, redirectTo } : address;
  return ask(auth.api.POST("/api/v1/auth/otp/send", { body }));
}
