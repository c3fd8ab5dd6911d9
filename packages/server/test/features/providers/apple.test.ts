import { describe, expect, test } from "vitest";
import { newEmail, outcome, race, succeeds } from "../../support/harness.ts";
import { startApple } from "../../support/providers/apple.ts";
import { APP, CALLBACK, newBrowser, startWithProviders } from "../../support/providers/flows.ts";

const apple = await startApple();
let isClosed = false;
const hooks = { beforeSignUp: () => (isClosed ? { refuse: "Come back later." } : undefined) };
const t = await startWithProviders(
  [apple],
  { APPLE_OTHER_CLIENT_IDS: "com.example.ios", DATABASE_POOL_SIZE: "6" },
  { hooks },
);
const userFrom = async (fields) => (await t.signInWith(apple, apple.newPerson(fields))).user;
const post = (fields, headers = {}) =>
  fetch(t.url + CALLBACK, { method: "POST", body: new URLSearchParams(fields), headers, redirect: "manual" });

describe("the name that Apple sends once", () => {
  test("stays through later sign-ins, and is never in a URL or left in a ticket", async () => {
    const person = apple.newPerson({ name: { firstName: "Renée & Co", lastName: "O'Hara" } });
    const flow = await t.begin(apple, person);
    expect(Object.keys(flow.query)).toEqual(["code", "state"]);
    const names = { ...person.name, nickname: "Renée & Co O'Hara" };
    expect((await succeeds(t.finish(flow))).user).toMatchObject(names);
    expect((await t.signInWith(apple, person)).user).toMatchObject(names);
    expect(await t.sql("select from tickets where data::text like '%Hara%'")).toEqual([]);
  });

  test("outlasts a first try that was refused, for that person alone", async () => {
    const person = apple.newPerson({ name: { firstName: "三", lastName: "张" } });
    isClosed = true;
    expect(await t.outcomeWith(apple, person).finally(() => (isClosed = false))).toBe("AUTH_REFUSED");
    expect(await userFrom({ name: undefined })).toMatchObject({ firstName: null, nickname: null });
    expect((await t.signInWith(apple, person)).user).toMatchObject({ ...person.name, nickname: "张三" });
  });

  test("cannot be planted by someone who knows only the state", async () => {
    const flow = await t.begin(apple);
    await post({ state: flow.state, code: "guessed", user: JSON.stringify({ name: { firstName: "Mallory" } }) });
    expect((await succeeds(t.finish(flow))).user.firstName).toBe("Katherine");
  });

  test("is cut or dropped if it does not fit", async () => {
    for (const name of [null, "text", { firstName: 7, lastName: { toString: null } }]) {
      expect(await userFrom({ name })).toMatchObject({ firstName: null, lastName: null });
    }
    expect(await userFrom({ name: { firstName: `a\0${"é".repeat(99)}` } })).toMatchObject({
      firstName: `a${"é".repeat(63)}`,
    });
    const flow = await t.begin(apple, apple.newPerson({ name: undefined }));
    expect((await post({ ...flow.query, user: "{" })).status).toBe(303);
    expect(await outcome(t.finish(flow))).toBe(200);
  });
});

test.for([
  [true, true],
  ["true", true],
  [false, false],
  ["false", false],
])("email_verified %j means %s", async ([email_verified, emailVerified]) => {
  expect(await userFrom({ email_verified })).toMatchObject({ email: expect.stringContaining("@"), emailVerified });
});

test("the address in the unsigned form opens no account, and a token may lack one", async ({ onTestFinished }) => {
  onTestFinished(() => delete apple.postedEmail);
  apple.postedEmail = (await t.signInByCode()).user.email;
  expect(await userFrom({ email: undefined })).toMatchObject({ email: null });
  const person = apple.withEmail(newEmail());
  const { user } = await t.signInWith(apple, person);
  expect((await t.signInWith(apple, { ...person, email: undefined })).user).toMatchObject({
    id: user.id,
    email: user.email,
  });
});

test("the post alone signs nobody in and spends nothing, however often it comes", async () => {
  const flow = await t.begin(apple);
  const headers = { Origin: "https://appleid.example", "X-OAuth-Verifier": flow.verifier };
  const fields = { ...flow.query, id_token: "unasked", user: '{"name":{"firstName":"Kay"}}' };
  for (const response of await Promise.all([1, 2, 3].map(() => post(fields, headers)))) {
    expect([response.status, response.headers.get("Set-Cookie")]).toEqual([303, null]);
    expect(response.headers.get("Location")).toBe(`${t.url}${CALLBACK}?${new URLSearchParams(flow.query)}`);
  }
  expect(await race(5, () => t.finish(flow))).toEqual({ 200: 1, OAUTH2_STATE_ERROR: 4 });
});

test("a post for no flow stores nothing", async () => {
  await post({ state: "unknown", code: "a", user: '{"name":{"firstName":"Nobody"}}' });
  expect(await t.sql("select from tickets where data::text like '%Nobody%'")).toEqual([]);
});

test("with a path as OAUTH2_CALLBACK_PATH, the form that is posted there keeps its name", async () => {
  const own = await startWithProviders([apple], {
    DATABASE_URL: t.settings.DATABASE_URL,
    OAUTH2_CALLBACK_PATH: "/done",
  });
  const browser = newBrowser();
  let url = await own.beginIn(browser, apple, undefined, `${APP}/`);
  while (new URL(url).origin === own.url) url = (await browser.open(url)).headers.get("Location");
  expect(url).toBe(`${APP}/`);
  expect(await (await browser.open(`${own.url}/api/v1/users/me`)).json()).toMatchObject({ firstName: "Katherine" });
});

test("a native app's ID token binds a guest once, and another app's never", async () => {
  const bind = async (providerToken) =>
    outcome(
      (await t.guest()).api.POST("/api/v1/auth/session/bind-user", { body: { provider: "apple", providerToken } }),
    );
  const token = await apple.issueIdToken(apple.newPerson({ aud: "com.example.ios" }));
  expect((await Promise.all([bind(token), bind(token)])).sort()).toEqual([200, "OAUTH2_TOKEN_ERROR"]);
  expect(await bind(await apple.issueIdToken(apple.newPerson({ aud: "com.other.ios" })))).toBe("OAUTH2_TOKEN_ERROR");
});
