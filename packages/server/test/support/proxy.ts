import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { cleanUp } from "./harness.ts";

const PROXY_PASSWORD = "hunter2/@";
const AUTHORIZATION = `Basic ${btoa(`me:${PROXY_PASSWORD}`)}`;

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  cleanUp(() => void server.close().closeAllConnections());
  return server.address().port;
}

/**
 * A proxy that wants a password, and behind it `handler`, which answers for every host. `seen` lists what it let through.
 * `fault` is given the socket of a CONNECT in its place. With `ownCertificate`, the proxy itself speaks TLS.
 */
export async function startOutgoingProxy(handler, certificate, ownCertificate = undefined) {
  const proxy = { seen: [], fault: undefined };
  const plainPort = await listen(createServer(handler));
  const tlsPort = await listen(createTlsServer(certificate, handler));
  const admits = ({ headers, method, url }) =>
    headers["proxy-authorization"] === AUTHORIZATION && proxy.seen.push(`${method} ${url}`);

  const server = (ownCertificate ? createTlsServer(ownCertificate) : createServer())
    .on("request", (request, response) => {
      if (!admits(request)) return response.writeHead(407).end();
      const { "proxy-authorization": _, ...headers } = request.headers;
      const target = `http://127.0.0.1:${plainPort}${new URL(request.url).pathname}`;
      request.pipe(
        forward(target, { method: request.method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        ),
      );
    })
    .on("connect", (request, socket) => {
      socket.on("error", () => {});
      if (proxy.fault) return proxy.fault(socket);
      if (!admits(request)) return socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
      socket.write("HTTP/1.1 200 Connection established\r\n\r\n");
      pipeline(socket, connect(tlsPort, "127.0.0.1"), socket, () => {});
    });
  const host = `127.0.0.1:${await listen(server)}`;
  const url = `${ownCertificate ? "https" : "http"}://me:${encodeURIComponent(PROXY_PASSWORD)}@${host}`;
  return Object.assign(proxy, { url, host });
}

/**
 * A reverse proxy that wants a password by Basic auth, as one in front of a staging site does. Set its `target`.
 * `authorizations` are the headers that it got, and `refuses` can turn a request away that has the password.
 */
export async function startBasicAuthProxy() {
  const httpCredentials = { username: "me", password: PROXY_PASSWORD };
  const proxy = { httpCredentials, target: "", authorizations: new Set(), refuses: (_url) => false };
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    if (headers.authorization) proxy.authorizations.add(headers.authorization.split(" ")[0]);
    if (proxy.refuses(url)) return response.writeHead(401).end("<h1>401</h1>");
    if (headers.authorization !== AUTHORIZATION)
      return response.writeHead(401, { "WWW-Authenticate": 'Basic realm="staging"' }).end("<h1>401</h1>");
    request.pipe(
      forward(proxy.target + url, { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ).on("error", () => response.destroy()),
    );
  });
  return Object.assign(proxy, { url: `http://127.0.0.1:${await listen(server)}` });
}
