import type { Database } from "../../platform/db/connect.ts";
import type { Recipient } from "../../platform/messaging/message.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { record } from "../audit/record.ts";
import {
  findUserByLogin,
  type LoginHolder,
  lockUserByEmail,
  lockUserByPhone,
  type NewUser,
  releaseUnprovedEmail,
  type UserRow,
} from "./queries.ts";

export type AddressInUse = Problem<"EMAIL_IN_USE" | "PHONE_IN_USE">;

/** Only a proved address is in use. One that was merely typed blocks nobody who can prove it. */
export function checkAddressFree(db: Database, { channel, address }: Recipient): Promise<AddressInUse | undefined> {
  return channel === "email" ? checkEmailFree(db, address) : checkPhoneFree(db, address);
}

export async function checkPhoneFree(db: Database, phone: string): Promise<Problem<"PHONE_IN_USE"> | undefined> {
  return (await findUserByLogin(db, { kind: "phone", value: phone })) && problem("PHONE_IN_USE");
}

/** Whoever a code to this address would be for: the holder of an email, proved or not, or of a proved phone. */
export function findHolder(db: Database, { channel, address }: Recipient): Promise<LoginHolder | undefined> {
  return findUserByLogin(db, { kind: channel === "email" ? "email" : "phone", value: address });
}

export function lockHolder(db: Database, { channel, address }: Recipient): Promise<UserRow | undefined> {
  return channel === "email" ? lockUserByEmail(db, address) : lockUserByPhone(db, address);
}

export async function checkEmailFree(db: Database, email: string): Promise<Problem<"EMAIL_IN_USE"> | undefined> {
  const holder = await findUserByLogin(db, { kind: "email", value: email });
  return holder?.emailVerified ? problem("EMAIL_IN_USE") : undefined;
}

export function provedAddress({
  channel,
  address,
}: Recipient): Pick<NewUser, "email" | "emailVerified" | "phone" | "phoneVerified"> {
  return channel === "email" ? { email: address, emailVerified: true } : { phone: address, phoneVerified: true };
}

export type EmailUnproved = Problem<"EMAIL_NOT_VERIFIED">;

/** The address's real owner can claim this account, and must not find it locked by a stranger's factor. */
export function checkEmailProved({ email, emailVerified }: UserRow): EmailUnproved | undefined {
  return email && !emailVerified ? problem("EMAIL_NOT_VERIFIED") : undefined;
}

/** An account that never proved an address gives way to `userId`, who has. */
export async function takeUnprovedEmail(context: Context, email: string, userId: string): Promise<void> {
  const formerId = await releaseUnprovedEmail(context.db, email, userId);
  if (!formerId) return;
  // The former holder can read this event, and must learn neither who the owner is nor where. Its request id still ties
  // it to the owner's own event.
  const request = { ...context.request, actorId: null, address: null };
  await record({ ...context, request }, { type: "email.changed", targetId: formerId, details: { fields: ["email"] } });
}
