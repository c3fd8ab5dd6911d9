import { createApi } from "@tessera-auth/client";
import { decodeJwt } from "jose";
import { expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { answerDevice, appsOf, DEVICE, MCP, NOTES, RESOURCES, verdict } from "../../support/apps.ts";
import { outcome, race, succeeds } from "../../support/harness.ts";

const t = await startWithAdmin({ ...RESOURCES, DATABASE_POOL_SIZE: "5", TRUST_PROXY: "1" });
const oauth = appsOf(t, t.admin);
const newTv = () =>
  oauth.newApp({ type: "public", redirectUris: [], grantTypes: [DEVICE, "refresh_token"], skipConsent: true });
const [tv, otherTv, wiki] = [await newTv(), await newTv(), await oauth.newApp()];
const [ada, eve] = [await t.register(), await t.register()];

const begin = (fields = {}) => oauth.post("/oauth/device", tv, { scope: "openid", ...fields });
const poll = ({ device_code }, app = tv, fields = {}) =>
  oauth.post("/oauth/token", app, { grant_type: DEVICE, device_code, ...fields });
const preview = ({ api }, userCode) => api.POST("/api/v1/auth/device-request/preview", { body: { userCode } });

test("a device gets tokens once its user has clicked, even for an app that skips consent", async () => {
  const device = await begin({ scope: "openid notes:read" });
  expect(device).toMatchObject({
    expires_in: 600,
    interval: 5,
    user_code: expect.stringMatching(/^[A-Z]{4}-[A-Z]{4}$/),
  });
  expect(device.verification_uri_complete).toBe(`${device.verification_uri}?user_code=${device.user_code}`);
  const typed = ` ${device.user_code.toLowerCase().replace("-", " ")}`;
  expect(await succeeds(preview(ada, typed))).toMatchObject({
    name: "Wiki",
    redirectUri: null,
    resources: [NOTES],
    needsConsent: true,
  });
  expect(await poll(device)).toMatchObject({ status: 400, error: "authorization_pending" });

  await succeeds(answerDevice(ada, typed));
  t.clock.advance(5);
  expect(await verdict(poll(device, otherTv))).toBe("invalid_grant");
  expect(await verdict(poll(device, tv, { resource: MCP }))).toBe("invalid_target");
  t.clock.advance(5);
  const tokens = await poll(device);
  expect([decodeJwt(tokens.id_token).sub, decodeJwt(tokens.access_token).aud]).toEqual([ada.user.id, NOTES]);
  expect(await verdict(oauth.refresh(tv, tokens))).toBe(200);
  t.clock.advance(5);
  expect(await verdict(poll(device))).toBe("invalid_grant");
});

test("only an app with that grant type begins, and only for a known resource", async () => {
  expect(await verdict(oauth.post("/oauth/device", wiki, {}))).toBe("unauthorized_client");
  expect(await verdict(begin({ resource: "https://unknown.example" }))).toBe("invalid_target");
});

test("of five answers at once one counts, and of five polls one gets tokens", async () => {
  const device = await begin();
  expect(await race(5, () => answerDevice(ada, device.user_code))).toEqual({ 204: 1, APP_REQUEST_INVALID: 4 });
  const polls = await Promise.all(Array.from({ length: 5 }, () => verdict(poll(device))));
  expect(polls.filter((each) => each === 200)).toHaveLength(1);
});

test("a device that polls too fast must wait 5 seconds longer from then on", async () => {
  const [device, found] = [await begin(), []];
  for (const seconds of [0, 0, 6, 15]) {
    t.clock.advance(seconds);
    found.push(await verdict(poll(device)));
  }
  expect(found).toEqual(["authorization_pending", "slow_down", "slow_down", "authorization_pending"]);
});

test("a denial is final", async () => {
  const device = await begin();
  await succeeds(answerDevice(ada, device.user_code, false));
  expect(await outcome(answerDevice(ada, device.user_code))).toBe("APP_REQUEST_INVALID");
  expect(await verdict(poll(device))).toBe("access_denied");
});

test("a code that one user has entered can be neither read nor decided by another", async () => {
  const { user_code } = await begin();
  await succeeds(preview(ada, user_code));
  for (const call of [preview(eve, user_code), answerDevice(eve, user_code), answerDevice(eve, user_code, false)]) {
    expect(await outcome(call)).toBe("APP_REQUEST_INVALID");
  }
  expect(await outcome(answerDevice(ada, user_code))).toBe(204);
  const contested = await begin();
  expect(await race(2, (index) => preview([ada, eve][index], contested.user_code))).toEqual({
    200: 1,
    APP_REQUEST_INVALID: 1,
  });
});

test("an approval that the device has not collected ends with a withdrawal, and with a sign-out everywhere", async () => {
  for (const end of [
    ({ api }) => api.DELETE(`/api/v1/users/me/apps/${tv.id}`),
    ({ api }) => api.POST("/api/v1/auth/logout-all"),
  ]) {
    const [device, bob] = [await begin(), await t.register()];
    await succeeds(answerDevice(bob, device.user_code));
    await succeeds(end(bob));
    expect((await poll(device)).status).toBe(400);
  }
});

test("a device stays signed in when the browser that allowed it signs out", async () => {
  const [device, browser] = [await begin(), await t.login(ada)];
  await succeeds(answerDevice(browser, device.user_code));
  const tokens = await poll(device);
  await succeeds(browser.api.POST("/api/v1/auth/logout"));
  expect(await verdict(oauth.refresh(tv, tokens))).toBe(200);
});

test("a user's guesses are limited, from however many networks and sessions they come", async () => {
  const [guesser, { user_code }] = [await t.register(), await begin()];
  let networks = 0;
  function from({ tokens }) {
    const headers = { Authorization: `Bearer ${tokens.accessToken}`, "X-Forwarded-For": `198.51.100.${++networks}` };
    return { tokens, api: createApi({ baseUrl: t.url, headers }) };
  }
  const sessions = [guesser, await t.login(guesser), await t.login(guesser)];
  const found = await race(24, (index) => (index % 2 ? preview : answerDevice)(from(sessions[index % 3]), "BBBB-BBBB"));
  expect(found).toEqual({ APP_REQUEST_INVALID: 10, AUTH_RATE_LIMITED: 14 });
  expect(await outcome(preview(from(await t.login(guesser)), user_code))).toBe("AUTH_RATE_LIMITED");
  expect(await outcome(preview(from(ada), user_code))).toBe(200);
});

test("the codes last 10 minutes, and an old access token alone allows no device", async () => {
  const device = await begin();
  t.clock.advance(601);
  expect([await verdict(poll(device)), await outcome(preview(ada, device.user_code))]).toEqual([
    "expired_token",
    "APP_REQUEST_INVALID",
  ]);
  const { user_code } = await begin();
  const thief = { ...ada, tokens: { ...ada.tokens, refreshToken: "" } };
  expect(await outcome(answerDevice(thief, user_code))).toBe("AUTH_REAUTH_REQUIRED");
  expect(await outcome(answerDevice(ada, user_code))).toBe(204);
});
