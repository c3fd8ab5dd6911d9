import { once } from "node:events";
import { Readable } from "node:stream";
import { document } from "@tessera-auth/contract/document";
import express from "express";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { readBody } from "../../../src/platform/http/request/body.ts";
import { FORM_TYPE, parseForm, writeForm } from "../../../src/platform/http/request/form.ts";
import { createRequestValidation } from "../../../src/platform/http/request/validate.ts";
import { cleanUp, clientsFor, succeeds } from "../../support/harness.ts";
import { databaseEnv } from "../../support/process.ts";
import { startApple } from "../../support/providers/apple.ts";
import { CALLBACK, consent, newBrowser } from "../../support/providers/flows.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";

describe("an operation that takes a form or JSON", () => {
  const schema = {
    type: "object",
    additionalProperties: false,
    required: ["name"],
    properties: {
      name: { $ref: "#/components/schemas/Name" },
      seats: { type: "integer", maximum: 9, default: 5 },
      isOpen: { type: "boolean" },
      tags: { type: "array", items: { type: "integer" } },
    },
  };
  const requestBody = { required: true, content: { [FORM_TYPE]: { schema }, "application/json": { schema } } };
  const validate = createRequestValidation({ ...document, paths: { "/a": { post: { requestBody } } } });
  const operation = { method: "POST", path: "/a", body: "required", bodyTypes: Object.keys(requestBody.content) };

  /** The body that a handler would get, or else the refused fields, or else the code. */
  async function send(text, type = FORM_TYPE) {
    const headers = { "content-type": type };
    const body = await readBody(Object.assign(Readable.from([Buffer.from(text, "latin1")]), { headers }), operation);
    const input = body.code
      ? body
      : validate(operation, { parameters: {}, queryString: "", headers, body: body.json, isForm: body.isForm });
    return input.body ?? input.details.errors?.map(({ field }) => field).join() ?? input.code;
  }

  test.for([
    ["name=007&seats=3&isOpen=false&tags=1&tags=2", { name: "007", seats: 3, isOpen: false, tags: [1, 2] }],
    ["name=a+b%2B%E4%B8%89=100%&tags=1", { name: "a b+三=100%", seats: 5, tags: [1] }],
    ["name=a&seats=&isOpen&&", { name: "a", seats: 5 }],
    ["name=a&name=b", "name"],
    ["name=", "name"],
    ["name=a%00", "name"],
    ["name=a&seats=10", "seats"],
    ["name=a&seats=0x1", "seats"],
    ["name=a&isOpen=yes", "isOpen"],
    ["name=a&__proto__=b", "__proto__"],
    ["name=caf%E9", "body"],
    ["name=caf\xe9", "body"],
    ["", "body"],
  ])("reads %j as %j", async ([text, expected]) => expect(await send(text)).toEqual(expected));

  test("converts no type in JSON, and refuses other media types, charsets and sizes", async () => {
    expect(await send('{"name":"a"}', "application/json")).toEqual({ name: "a", seats: 5 });
    expect(await send('{"name":"a","seats":"3"}', "application/json")).toBe("seats");
    expect(await send("name=a", `${FORM_TYPE.toUpperCase()} ; charset=UTF-8`)).toMatchObject({ name: "a" });
    for (const type of ["text/plain", "multipart/form-data; boundary=a", `${FORM_TYPE}; charset=iso-8859-1`]) {
      expect(await send("name=a", type)).toBe("UNSUPPORTED_MEDIA_TYPE");
    }
    expect(await send(`name=${"a".repeat(70_000)}`)).toBe("PAYLOAD_TOO_LARGE");
  });
});

test("a form is read as it was written, by a browser or from another parser's result", () => {
  const text = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.stringMatching(/^[%&=+ 2a]{1,6}$/));
  const property = fc.property(fc.dictionary(text, fc.oneof(text, fc.array(text, { minLength: 2 }))), (form) => {
    const pairs = Object.entries(form).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
    expect(parseForm(String(new URLSearchParams(pairs)))).toEqual(form);
    expect(parseForm(writeForm(form))).toEqual(form);
  });
  fc.assert(property, { seed: 16, numRuns: 300 });
});

describe("mounted in an Express app", async () => {
  const [apple, gitlab] = await Promise.all([startApple(), startGitlab()]);
  const app = express();
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/auth`;
  const tessera = await createTessera({
    ...(await databaseEnv()),
    ...apple.settings,
    PUBLIC_URL: url,
    LOG_LEVEL: "silent",
    RATE_LIMIT_ENABLED: false,
    OAUTH2_CALLBACK_PATH: "/done",
    OIDC_PROVIDERS: "lab",
    OIDC_LAB_ISSUER: gitlab.host.url,
    OIDC_LAB_CLIENT_ID: gitlab.clientId,
    OIDC_LAB_CLIENT_SECRET: gitlab.clientSecret,
  });
  let parser = express.json();
  app.use((...call) => parser(...call)).use("/auth", tessera.handler);
  cleanUp(async () => {
    server.close().closeAllConnections();
    await tessera.close();
  });
  for (const { redirectUris } of [apple, gitlab]) redirectUris.push(`${url}/done`);

  async function signIn(id, provider, person) {
    const browser = newBrowser();
    const query = new URLSearchParams({ provider: id, redirectTo: `${url}/api/v1/users/me` });
    const { authorizeUrl } = await (await browser.open(`${url}/api/v1/auth/oauth2/authorize?${query}`)).json();
    let response = await browser.open(await consent(provider, authorizeUrl, person));
    while (response.status === 303) response = await browser.open(response.headers.get("Location"));
    return response.json();
  }

  test.for([
    ["no form parser", express.json()],
    ["a simple parser", express.urlencoded()],
    ["an extended parser", express.urlencoded({ extended: true })],
    ["a raw parser", express.raw({ type: "*/*" })],
    ["a text parser", express.text({ type: "*/*" })],
  ])("with %s, Apple's form is read by the usual rules", async ([, own]) => {
    parser = own;
    const name = { firstName: "A&B=C+D 100%41", lastName: "三" };
    expect(await signIn("apple", apple, apple.newPerson({ name }))).toMatchObject(name);

    const post = (body, type = FORM_TYPE) =>
      fetch(url + CALLBACK, { method: "POST", body, headers: { "Content-Type": type }, redirect: "manual" });
    expect((await post("code=a&state[b]=c")).headers.get("Location")).toBe(`${url}/done?code=a`);
    expect(await (await post("state=a&state=b")).json()).toMatchObject({ errors: [{ field: "state" }] });
    expect((await post(`user=${"a".repeat(70_000)}`)).status).toBe(413);
    expect(await (await post("{}", "application/json")).json()).toMatchObject({
      status: 415,
      message: expect.stringContaining(FORM_TYPE),
    });
  });

  test("a named provider is set up through createTessera", async () => {
    expect((await succeeds(clientsFor(url).api.GET("/api/v1/auth/config"))).providers.at(-1)).toEqual({
      id: "oidc-lab",
      name: "Lab",
    });
    expect(await signIn("oidc-lab", gitlab, gitlab.newPerson({ nickname: "mounted" }))).toMatchObject({
      username: "mounted",
    });
  });
});
