import express from "express";
import { expect, test, vi } from "vitest";
import { startTessera } from "../../server/test/support/harness.ts";
import { payloadOf } from "../../server/test/support/hooks.ts";
import { createGuardCore } from "../src/core.ts";
import { createGuard } from "../src/index.ts";
import { bearer, cookie, listen, startProxy } from "./support.ts";

const claimsOf = ({ user }) => ({
  plan: `${user.username}'s 专业版`,
  limits: { seats: 3 },
  "https://acme.example/x": null,
});
const tessera = await startTessera({}, { hooks: { claims: claimsOf } });
const [ada, bob] = [await tessera.register(), await tessera.register()];

async function start(options) {
  const proxy = await startProxy(tessera.url);
  const all = { baseUrl: proxy.url, onOutage() {}, ...options };
  const [guard, core] = [createGuard(all), createGuardCore(all)];
  const url = await listen(
    express().use(guard.authenticate, guard.authenticate, ({ authContext, authClaims }, response) =>
      response.json([authContext.authStatus, authClaims]),
    ),
  );
  await vi.waitFor(() => expect(proxy.paths.filter((path) => path.endsWith("jwks.json"))).toHaveLength(2));
  /** What Express and the core both say. */
  async function ask(headers) {
    const [verdict, body] = await Promise.all([
      core.check({ method: "GET", headers: new Headers(headers) }),
      fetch(url, { headers }).then((response) => response.json()),
    ]);
    const said = verdict.ok ? [verdict.authContext.authStatus, verdict.claims] : verdict.problem.code;
    expect(body.code ?? body).toEqual(said);
    return said;
  }
  return { proxy, ask };
}

function withPlan({ tokens }, plan) {
  const payload = Buffer.from(JSON.stringify({ ...payloadOf(tokens.accessToken), plan })).toString("base64url");
  return { tokens: { accessToken: tokens.accessToken.replace(/\..*\./, `.${payload}.`) } };
}

test.each(["online", "offline"])("%s, each caller has the hook's claims and no others", async (verify) => {
  const { ask } = await start({ verify });
  expect(await Promise.all([bearer(ada), cookie(bob), bearer(await tessera.guest()), {}].map(ask))).toEqual([
    ["authenticated", claimsOf(ada)],
    ["authenticated", claimsOf(bob)],
    ["guest", {}],
    ["guest", {}],
  ]);
  expect(await ask(bearer(withPlan(ada, "gold")))).toBe("AUTH_TOKEN_INVALID");
});

test("a degraded caller keeps their claims, and an altered token has none in any mode", async () => {
  const altered = withPlan(ada, "gold");
  expect(await (await start({ mode: "legacy" })).ask(bearer(altered))).toEqual(["legacy", {}]);
  const { proxy, ask } = await start({});
  const both = { Cookie: `${cookie(ada).Cookie}; ${cookie(altered).Cookie}` };
  expect(await ask(both)).toEqual(["authenticated", claimsOf(ada)]);
  proxy.fault = (response) => response.destroy();
  expect(await ask(bearer(ada))).toEqual(["degraded", claimsOf(ada)]);
  expect(await ask(bearer(altered))).toBe("AUTH_SERVICE_UNAVAILABLE");
});
