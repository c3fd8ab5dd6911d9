import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { describe, expect, test, vi } from "vitest";
import { reachDatabase } from "../../../src/platform/db/setup/reach.ts";
import { newCertificate } from "../../support/certificate.ts";
import { AUTH_SECRET, cleanUp, emptyDatabaseUrl, startTessera } from "../../support/harness.ts";
import { emptyFolder, runTessera, spawnTessera } from "../../support/process.ts";

const direct = new URL(await emptyDatabaseUrl());

/** The database's URL by way of a relay. `greet` gets each connection first, and returns the stream to pass on. */
async function relay(greet, hostname = "127.0.0.1") {
  const sockets = [];
  const server = createServer(async (near) => {
    sockets.push(near.on("error", () => {}));
    const stream = await greet(near);
    if (!stream) return;
    const far = connect(direct.port, direct.hostname).on("error", () => {});
    sockets.push(far);
    stream
      .on("error", () => {})
      .pipe(far)
      .pipe(stream);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  cleanUp(() => server.close() && sockets.map((socket) => socket.destroy()));
  return Object.assign(new URL(direct), { hostname, port: server.address().port }).href;
}

describe("a database that is waking does not stop the start", () => {
  test("if it drops connections meanwhile", async () => {
    let drops = 3;
    const t = await startTessera({
      DATABASE_URL: await relay((socket) => (drops-- > 0 ? void socket.destroy() : socket)),
    });
    expect(t.logs.map(({ msg }) => msg).slice(0, 2)).toEqual(["waiting for the database", "using the database"]);
  });

  test("if its Unix socket is not there yet, whatever the password holds", async () => {
    const folder = emptyFolder();
    const url = `postgres://nobody:100% sure@/postgres?host=${folder}&sslmode=require`;
    const server = createServer((socket) => socket.once("data", () => socket.end("N")));
    cleanUp(() => server.close());
    const onWait = () => server.listen(join(folder, ".s.PGSQL.5432"));
    await expect(reachDatabase(url, 20, async () => {}, { onWait })).rejects.toThrow("does not support SSL");
  });

  test("if it stays silent for longer than any request would wait", async () => {
    let awake = null;
    const DATABASE_URL = await relay(async (socket) => {
      awake ??= new Promise((resolve) => setTimeout(resolve, 6000));
      await awake;
      return socket;
    });
    const t = await startTessera({ DATABASE_URL });
    expect(await t.check(await t.guest())).toBe(200);
  });
});

test.each([
  ["drops connections", (socket) => void socket.destroy()],
  ["stays silent", () => {}],
])("Ctrl-C ends the wait for a database that %s", async (_, greet) => {
  const greeted = vi.fn(greet);
  const env = { DATABASE_URL: await relay(greeted), DATABASE_WAIT_SECONDS: "120", AUTH_SECRET };
  const server = spawnTessera(["serve"], { env });
  await vi.waitUntil(() => greeted.mock.calls.length > 0, 60_000);
  expect(await server.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
});

describe("TLS with a private CA", async () => {
  const issuer = newCertificate(["ca.test"]);
  const ca = issuer.file;

  /** Ends TLS as PostgreSQL does: after answering the client's SSLRequest with "S". */
  function tlsAs(name) {
    const { key, cert } = newCertificate([name], issuer);
    return async (socket) => {
      await once(socket, "data");
      socket.write("S");
      return new TLSSocket(socket, { isServer: true, key, cert });
    };
  }
  const url = await relay(tlsAs("localhost"), "localhost");
  const migrate = (DATABASE_URL, env = {}) => runTessera(["migrate"], { env: { DATABASE_URL, AUTH_SECRET, ...env } });

  test("is refused in one line whose remedies work", async () => {
    const { code, stderr } = await migrate(`${url}?sslmode=require`);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^tessera: .*certificate.*sslrootcert=.*sslmode=no-verify.*\n$/),
    ]);
    for (const query of [`sslmode=require&sslrootcert=${ca}`, "sslmode=no-verify"])
      await startTessera({ DATABASE_URL: `${url}?${query}` });
  });

  test("under another name is refused, with the remedy", async () => {
    const other = `${await relay(tlsAs("db.example"), "localhost")}?sslrootcert=${ca}`;
    await expect(startTessera({ DATABASE_URL: `${other}&sslmode=require` })).rejects.toThrow(
      "uselibpqcompat=true&sslmode=verify-ca",
    );
    await startTessera({ DATABASE_URL: `${other}&uselibpqcompat=true&sslmode=verify-ca` });
  });

  test("sslrootcert=system trusts what the system trusts", async () => {
    await expect(startTessera({ DATABASE_URL: `${url}?sslrootcert=system` })).rejects.toThrow(
      "sslrootcert=<the file of its CA>",
    );
    vi.stubEnv("SSL_CERT_FILE", ca);
    cleanUp(() => vi.unstubAllEnvs());
    const t = await startTessera({ DATABASE_URL: `${url}?sslrootcert=system` });
    expect(await t.check(await t.guest())).toBe(200);
  });

  test("that the server lacks is named", async () => {
    await expect(startTessera({ DATABASE_URL: `${direct}?sslmode=prefer` })).rejects.toThrow("sslmode=disable");
  });
});
