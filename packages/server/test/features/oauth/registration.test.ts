import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { cleanUp as removeOldRows } from "../../../src/domain/retention/clean-up.ts";
import { appsOf, CALLBACK, newPkce, verdict } from "../../support/apps.ts";
import { outcome, startTessera, succeeds } from "../../support/harness.ts";
import { html, json, startHost } from "../../support/providers/stand-in.ts";
import { PUBLIC_ADDRESS, startPublicNetwork } from "../../support/public-network.ts";

const { publicNetwork, addresses, answers, dialled, calls } = await startPublicNetwork();
const t = await startTessera({ APPS_OPEN_REGISTRATION: "true", DATABASE_POOL_SIZE: "3" }, { publicNetwork });
const [admin, ada] = [await t.register(), await t.register()];
await t.makeAdmin(admin);
const oauth = appsOf(t, admin);
const LOOPBACK = "http://localhost/callback";
let count = 0;

/** An app that is known by the document which it publishes. */
function publish(fields = {}, cacheControl = "max-age=600", path = `/client${++count}.json`) {
  const clientId = `https://client.example${path}`;
  const document = { client_id: clientId, client_name: "Editor", redirect_uris: [LOOPBACK], ...fields };
  const headers = { "Content-Type": "application/json", "Cache-Control": cacheControl };
  answers[path] = (response) => response.writeHead(200, headers).end(JSON.stringify(document));
  const fetches = () => calls.filter((call) => call.path === path).length;
  return { clientId, redirectUris: ["http://localhost:51000/callback"], path, document, fetches };
}

const begin = (app, by = oauth) => verdict(by.begin(app, undefined, newPkce().challenge));

test("no app registers itself, and no document is fetched, until that is turned on", async () => {
  const closed = appsOf(await startTessera({ DATABASE_URL: t.settings.DATABASE_URL }, { publicNetwork }));
  const app = publish();
  expect([(await closed.register()).status, await begin(app, closed), app.fetches()]).toEqual([
    403,
    "invalid_client",
    0,
  ]);
  const [off, on] = await Promise.all([closed, oauth].map(({ call }) => call("/.well-known/openid-configuration")));
  expect([off.registration_endpoint, Boolean(off.client_id_metadata_document_supported)]).toEqual([undefined, false]);
  expect(on).toMatchObject({
    registration_endpoint: `${t.url}/oauth/register`,
    client_id_metadata_document_supported: true,
  });
});

describe("a registration", () => {
  test("ignores what it does not know, and chooses neither its id nor its secret", async () => {
    const app = await oauth.register({
      client_name: "Editor",
      client_id: "tessera",
      client_secret: "mine",
      logo_uri: null,
      jwks: {},
    });
    expect(app).toMatchObject({
      status: 201,
      client_name: "Editor",
      token_endpoint_auth_method: "client_secret_basic",
    });
    expect([app.client_id, app.client_secret]).toEqual([
      expect.not.stringContaining("tessera"),
      expect.stringMatching(/^tss_/),
    ]);
    const listed = await succeeds(admin.api.GET(`/api/v1/admin/apps/${app.client_id}`));
    expect(listed).toMatchObject({ origin: "registration", skipConsent: false, servedResources: [] });
  });

  test.for([
    [{ redirect_uris: undefined }, "invalid_redirect_uri"],
    [{ redirect_uris: ["http://app.example/callback"] }, "invalid_redirect_uri"],
    [{ redirect_uris: ["http://localhost.evil.example/callback"] }, "invalid_redirect_uri"],
    [{ token_endpoint_auth_method: "private_key_jwt" }, "invalid_client_metadata"],
    [{ grant_types: ["implicit"] }, "invalid_client_metadata"],
  ])("with %j is refused as %s", async ([fields, error]) => {
    expect(await oauth.register(fields)).toMatchObject({ status: 400, error });
  });

  test("does not make a bad request a redirect to the stranger's site", async () => {
    const app = await oauth.register();
    for (const query of [{ response_type: "token" }, { request: "a" }]) {
      expect(await oauth.begin(app, undefined, query)).toMatchObject({ status: 400, to: null });
    }
    const local = await oauth.register({ redirect_uris: [LOOPBACK] });
    expect((await oauth.authorize(local, undefined, { response_type: "token" })).error).toBe(
      "unsupported_response_type",
    );
  });
});

describe("a metadata document", () => {
  test("describes a public app, which signs in on any loopback port and is marked as unchecked", async () => {
    const app = publish({ grant_types: ["authorization_code", "refresh_token", "client_credentials"] });
    const { request } = (await oauth.begin(app, ada, newPkce().challenge)).answer;
    const shown = await succeeds(ada.api.POST("/api/v1/auth/app-request/preview", { body: { request } }));
    expect(shown).toMatchObject({ name: "Editor", origin: "document", clientId: app.clientId, needsConsent: true });
    const tokens = await oauth.signIn(app, ada);
    expect([decodeJwt(tokens.id_token).aud, await verdict(oauth.refresh(app, tokens))]).toEqual([app.clientId, 200]);
    expect(await verdict(oauth.post("/oauth/token", app, { grant_type: "client_credentials" }))).toBe(
      "unauthorized_client",
    );
    const [{ id }] = (await succeeds(ada.api.GET("/api/v1/users/me/apps"))).items;
    const widened = admin.api.PATCH(`/api/v1/admin/apps/${id}`, { body: { redirectUris: [CALLBACK] } });
    expect(await outcome(widened)).toBe("VALIDATION_ERROR");
  });

  test("that several ask for at once makes one app", async () => {
    const app = publish();
    expect(await Promise.all([begin(app), begin(app), begin(app)])).toEqual([303, 303, 303]);
    const { items } = await succeeds(admin.api.GET("/api/v1/admin/apps"));
    expect(items.filter(({ clientId }) => clientId === app.clientId)).toHaveLength(1);
  });

  test("is refused unless it names itself, is a public app's, and has safe URIs", async () => {
    for (const fields of [
      { client_id: "https://client.example/another.json" },
      { token_endpoint_auth_method: "client_secret_basic" },
      { redirect_uris: [LOOPBACK, "javascript:alert(1)"] },
      { redirect_uris: LOOPBACK },
      { client_name: { a: 1 } },
      { padding: "a".repeat(200_000) },
    ]) {
      expect(await begin(publish(fields)), Object.keys(fields)[0]).toBe("invalid_client");
    }
  });

  test("that is missing, moved or not an object is refused, and its host's words are not repeated", async () => {
    const moved = (response) => response.writeHead(302, { Location: publish().clientId }).end();
    for (const answer of [html(404), html(200), json(200, null), json(200, []), moved]) {
      const app = publish();
      answers[app.path] = answer;
      const { error, text } = await oauth.begin(app);
      expect([error, text.includes("Just a")]).toEqual(["invalid_client", false]);
    }
  });

  test("is not fetched from an inner host, or from a URL that is no proper client id", async () => {
    addresses["inner.example"] = [PUBLIC_ADDRESS, "10.0.0.1"];
    dialled.length = 0;
    const rests = [
      "inner.example/a",
      "10.0.0.1/a",
      "client.example",
      "client.example/",
      "client.example/a#b",
      "client.example/a/../b",
      "a@client.example/a",
    ];
    for (const rest of rests)
      expect(await begin({ clientId: `https://${rest}`, redirectUris: [LOOPBACK] })).toBe("invalid_client");
    expect(dialled).toEqual([]);
  });

  test("is kept as long as its headers say, within a day, and a change then counts", async () => {
    const [app, forever] = [publish(), publish({}, "max-age=999999999")];
    for (const each of [app, forever, app]) await begin(each);
    app.document.redirect_uris = [CALLBACK];
    t.clock.advance(590);
    expect([await begin(app), app.fetches()]).toEqual([303, 1]);
    t.clock.advance(20);
    expect([await begin(app), app.fetches()]).toEqual(["invalid_request", 2]);
    t.clock.advance(86_400);
    await begin(forever);
    expect(forever.fetches()).toBe(2);
    t.clock.advance(-87_010);
  });
});

test("a self-registered app's back channel is called at a public address alone", async () => {
  const inner = await startHost({});
  addresses["inner.example"] = ["10.0.0.1"];
  answers["/logout"] = json(200, {});
  expect((await oauth.register({ backchannel_logout_uri: `${inner.url}/logout` })).status).toBe(400);
  const bob = await t.register();
  for (const host of ["inner.example", "client.example"]) {
    await oauth.signIn(await oauth.register({ backchannel_logout_uri: `https://${host}/logout` }), bob);
  }
  dialled.length = 0;
  await succeeds(bob.api.POST("/api/v1/auth/logout"));
  await expect.poll(() => calls.at(-1).body).toMatch(/^logout_token=/);
  await expect.poll(() => JSON.stringify(t.logs)).toContain("has no public address");
  expect([dialled, inner.calls]).toEqual([[PUBLIC_ADDRESS], []]);
});

test("a self-registered app that nobody allows is deleted after 7 days", async () => {
  const [unused, used, admins, described] = [
    await oauth.register(),
    await oauth.register(),
    await oauth.newApp(),
    publish(),
  ];
  await oauth.signIn(used, ada);
  await begin(described);
  const left = [];
  for (const days of [6, 2]) {
    t.clock.advance(days * 86_400);
    await removeOldRows(t.services, new AbortController().signal);
    const { items } = await succeeds(
      (await t.login(admin)).api.GET("/api/v1/admin/apps", { params: { query: { limit: 100 } } }),
    );
    left.push([unused, described, used, admins].map((app) => items.some(({ clientId }) => clientId === app.clientId)));
  }
  expect(left).toEqual([
    [true, true, true, true],
    [false, false, true, true],
  ]);
});
