import { PASSWORD, succeeds } from "./harness.ts";

export const ALL_METHODS = { SIGN_IN_METHODS: "password,email-code,email-link,sms-code,passkey" };

let count = 1000;
export const newPhone = () => `+1212555${++count}`;

const post = ({ api }, path, body) => api.POST(`/api/v1${path}`, { body });

/** Asks for a code at `path`, and reads it from the inbox. */
export async function codeFrom(t, path, to) {
  await succeeds(post(t, path, to));
  return t.inbox.code(to.email ?? to.phone);
}

export async function tryPhoneSignIn(t, phone) {
  return post(t, "/auth/phone-session", { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) });
}

export async function signUpByPhone(t, phone = newPhone()) {
  const code = await codeFrom(t, "/auth/signup/request-code", { phone });
  return t.signedIn(await succeeds(post(t, "/auth/signup/confirm", { phone, code, password: PASSWORD })));
}

/** The same person, with a proved phone. */
export async function withPhone(t, person, phone = newPhone()) {
  await succeeds(person.api.PATCH("/api/v1/users/me", { body: { phone } }));
  const user = await succeeds(post(person, "/users/me/phone/confirm", { code: await t.inbox.code(phone) }));
  return { ...person, user };
}

/** The mail, and the body that its magic link stands for. */
export async function requestLink(t, email, more = {}) {
  await succeeds(post(t, "/auth/otp/send", { email, ...more }));
  const mail = await t.inbox.next(email, /token=tsl_/);
  return { mail, body: Object.fromEntries(new URLSearchParams(new URL(mail.url).hash.slice(1))) };
}
