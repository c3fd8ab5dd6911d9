import { expect, test } from "vitest";
import { newEmail, outcome, startTessera, succeeds } from "../../server/test/support/harness.ts";
import { ALL_METHODS, codeFrom, newPhone, requestLink } from "../../server/test/support/phones.ts";
import { openClient } from "./support/client.ts";

const t = await startTessera(ALL_METHODS);

async function textedCode(phone = newPhone()) {
  return { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) };
}

test.each([
  ["phone-session", "sms", textedCode, { code: "x" }],
  ["email-link-session", "email", async () => (await requestLink(t, newEmail())).body, { token: "tsl_x" }],
])("%s signs the state in and keeps the guest, whom a failure leaves alone", async (path, method, prove, wrong) => {
  const client = openClient(t);
  const { session } = await client.guest();
  const body = await prove();
  const headers = { "X-Guest-Token": await client.getAccessToken() };
  const signIn = (more = {}) => client.api.POST(`/api/v1/auth/${path}`, { body: { ...body, ...more }, headers });
  expect(await outcome(signIn(wrong))).not.toBe(200);
  expect(client.status()).toBe("guest");
  const { user } = await succeeds(signIn());
  expect(client.getState()).toMatchObject({ user, session: { sessionId: session.sessionId, amr: [method] } });
  expect([(await succeeds(client.me())).id, client.signOuts]).toEqual([user.id, []]);
});

test("the state follows a phone from pending to verified to removed", async () => {
  const [client, phone] = [openClient(t), newPhone()];
  await client.login(await t.register());
  await client.api.PATCH("/api/v1/users/me", { body: { phone } });
  expect(client.getState().user).toMatchObject({ phone: null, pendingPhone: phone });
  await client.api.POST("/api/v1/users/me/phone/confirm", { body: { code: await t.inbox.code(phone) } });
  expect(client.getState().user).toMatchObject({ phone, phoneVerified: true, pendingPhone: null });
  await client.api.PATCH("/api/v1/users/me", { body: { phone: null } });
  expect(client.getState().user).toMatchObject({ phone: null, phoneVerified: false });
});
