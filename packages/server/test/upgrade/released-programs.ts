import { pathToFileURL } from "node:url";
import express from "express";
import { expect } from "vitest";
import { createGuardCore } from "../../../guard/src/core.ts";
import { newKey, SERVICE_ACCOUNTS } from "../support/api-keys.ts";
import { appsOf } from "../support/apps.ts";
import { cleanUp, outcome, PASSWORD, succeeds } from "../support/harness.ts";
import { listen } from "../support/providers/stand-in.ts";
import { inReleased, PUBLIC_URL } from "./deployment.ts";

const load = (name) => import(pathToFileURL(inReleased("packages", name, "dist/index.js")).href);

/** A frontend on the released client calls a backend behind the released guard, and both use this server. */
export async function checkReleasedPrograms({ url: baseUrl }, adminEmail) {
  const [{ createAuth }, { createGuard }] = await Promise.all([load("client"), load("guard")]);
  const guard = createGuard({ baseUrl, issuer: PUBLIC_URL });
  const offlineGuard = createGuard({ baseUrl, issuer: PUBLIC_URL, verify: "offline" });
  const echo = (request, response) => response.json(request.authContext);
  const backend = await listen(
    express()
      .get("/anyone", guard.authenticate, echo)
      .get("/user", guard.requireUser, echo)
      .get("/offline", offlineGuard.requireUser, echo)
      .get("/admin", guard.requirePermission("USER_READ"), echo),
  );
  const auth = createAuth({ baseUrl, apiOrigins: [backend.url], storage: "memory" });
  cleanUp(() => auth.dispose());
  const ask = async (path) => (await auth.fetch(backend.url + path)).json();

  expect(await ask("/anyone")).toMatchObject({ authStatus: "guest" });
  expect(auth.getState().status).toBe("guest");
  expect(await ask("/user")).toMatchObject({ status: 403 });

  const body = { username: "on_released_client", password: PASSWORD };
  const { user } = await succeeds(auth.api.POST("/api/v1/auth/register", { body }));
  expect(auth.getState()).toMatchObject({ status: "signed-in", user: { id: user.id } });
  expect(await ask("/user")).toMatchObject({ userId: user.id });
  expect(await ask("/offline")).toMatchObject({ userId: user.id });
  expect(await ask("/admin")).toMatchObject({ code: "AUTH_FORBIDDEN", params: { missingPermissions: ["USER_READ"] } });

  const headers = { Authorization: `Bearer ${await auth.getAccessToken()}` };
  await auth.logout();
  expect(auth.getState().status).toBe("signed-out");
  expect((await fetch(`${backend.url}/user`, { headers })).status).toBe(401);

  const admin = await succeeds(auth.api.POST("/api/v1/auth/login", { body: { ...body, username: adminEmail } }));
  expect(await ask("/admin")).toMatchObject({ userId: admin.user.id });

  const key = await newKey({ url: baseUrl }, auth, ["USER_READ"]);
  const oauth = appsOf({ url: baseUrl }, auth);
  const browser = { tokens: { accessToken: await auth.getAccessToken() } };
  const ofApp = await oauth.signIn(await oauth.newApp({ skipConsent: true }), browser, { scope: "openid groups" });
  for (const path of ["/anyone", "/user", "/offline", "/admin"]) {
    for (const token of [key.key, ofApp.access_token, ofApp.id_token]) {
      expect((await fetch(backend.url + path, { headers: { Authorization: `Bearer ${token}` } })).status).toBe(401);
    }
  }
}

/** While both releases serve. */
export async function checkServiceAccountUnseen(released, current, adminEmail) {
  const admin = await current.login({ user: { email: adminEmail } });
  const account = await succeeds(admin.api.POST(SERVICE_ACCOUNTS, { body: { name: "robot" } }));
  const body = { name: "Deploy", permissions: [] };
  const key = await succeeds(admin.api.POST(`${SERVICE_ACCOUNTS}/${account.id}/api-keys`, { body }));
  const { api } = released.signedIn(admin);
  const given = api.PATCH(`/api/v1/admin/users/${account.id}`, { body: { password: PASSWORD } });
  expect(await outcome(given)).toBe("NOT_FOUND");
  expect(await released.check({ tokens: { accessToken: key.key } })).toBe("AUTH_TOKEN_INVALID");
}

/** A backend that was upgraded before its Tessera. */
export async function checkNewGuardAgainst(released) {
  const outages = [];
  const guard = createGuardCore({
    baseUrl: released.url,
    issuer: PUBLIC_URL,
    onOutage: (error) => outages.push(error),
  });
  const callers = [await released.register(), await released.guest(), await released.register()];
  await succeeds(callers[2].api.POST("/api/v1/auth/logout"));
  const check = ({ tokens }) =>
    guard.check({ method: "GET", headers: { authorization: `Bearer ${tokens.accessToken}` } });
  for (const _ of ["finds that it takes no batches", "knows it"]) {
    expect(await Promise.all(callers.map(check))).toMatchObject([
      { authContext: { userId: callers[0].user.id, authStatus: "authenticated" }, signIn: { amr: ["pwd"] } },
      { authContext: { sessionId: callers[1].session.sessionId, authStatus: "guest" } },
      { problem: { code: "AUTH_SESSION_EXPIRED" } },
    ]);
  }
  expect(outages).toEqual([]);
}
