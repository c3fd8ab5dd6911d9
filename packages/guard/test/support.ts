import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import express from "express";
import { cleanUp } from "../../server/test/support/harness.ts";
import { createGuard } from "../src/index.ts";

export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanUp(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A proxy in front of a service. Set its `fault` to answer in the service's place, or its `target` to another one. */
export async function startProxy(target) {
  const proxy = { target, fault: undefined, faultyPath: "/", paths: [] };
  proxy.url = await listen((request, response) => {
    proxy.paths.push(request.url);
    if (proxy.fault && request.url.startsWith(proxy.faultyPath)) return proxy.fault(response);
    const upstream = forward(
      proxy.target + request.url,
      { method: request.method, headers: request.headers },
      (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(upstream.on("error", () => response.destroy()));
  });
  return proxy;
}

export async function startBackend(options) {
  const guard = createGuard({ onOutage() {}, ...options });
  const echo = ({ authContext, authPermissions, authSignIn, requestId }, response) =>
    response.json({ authContext, authPermissions, authSignIn, requestId });
  const app = express().set("trust proxy", "loopback");
  app.use((_, response, next) => response.set("Access-Control-Expose-Headers", "X-Mine") && next());
  app.all("/open", guard.authenticate, echo);
  app.all("/user", guard.requireUser, echo);
  app.all("/staff", guard.requirePermission("USER_READ", "REPORT_READ"), echo);
  app.all("/legacy", guard.withMode("legacy").authenticate, echo);
  app.all("/twice", guard.authenticate, guard.authenticate, echo);
  app.all("/stacked", guard.authenticate, guard.requireUser, guard.requirePermission("USER_READ"), echo);
  app.all("/mfa", guard.requireMfa, echo);
  app.all("/recent", guard.requireRecentSignIn(), echo);
  app.all("/today", guard.requireRecentSignIn(86_400), echo);
  app.all("/strong", guard.authenticate, guard.requireRecentSignIn(), guard.requireMfa, echo);
  const url = await listen(app);

  async function call(path, headers = {}, method = "GET") {
    const response = await fetch(url + path, { method, headers });
    const body = await response.json();
    return {
      status: response.status,
      headers: response.headers,
      body,
      outcome: body.code ?? body.authContext.authStatus,
    };
  }
  return { url, call, outcome: async (...args) => (await call(...args)).outcome };
}

export const bearer = ({ tokens }) => ({ Authorization: `Bearer ${tokens.accessToken}` });
export const cookie = ({ tokens }, prefix = "") => ({
  Cookie: `theme=dark; ${prefix}tessera_access=${tokens.accessToken}`,
});

/** A user whose session is live, and whose token expired a while ago by the service's clock and by ours. */
export async function registerInThePast(tessera) {
  tessera.clock.advance(-3600);
  return tessera.register().finally(() => tessera.clock.advance(3600));
}

/** The token of `victim`, under the signature of another. */
export function withSignatureOf(other, victim) {
  const signature = other.tokens.accessToken.split(".")[2];
  return { tokens: { accessToken: victim.tokens.accessToken.replace(/[^.]+$/, signature) } };
}
