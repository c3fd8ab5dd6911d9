import { expect, test } from "vitest";
import { findBrokenLinks, readAllPages, readPackageReadmes, readPage } from "./pages.ts";
import { findTypeErrors } from "./type-check.ts";

const pages = readAllPages();
const readmes = readPackageReadmes();
const sample = (...parts) => readPage("docs/sample.md", parts.join("\n\n"));
const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```"].join("\n");

test("every TypeScript block compiles against the workspace's source", () => {
  // Its blocks need its own edit of the document, so add-an-endpoint.test.ts checks them.
  const checked = [...pages, ...readmes].filter(({ path }) => path !== "docs/add-an-endpoint.md");
  // The workspace has no Next.js. `npm run test:frameworks` builds these, which checks their types.
  const isNext = ({ fileName }) => fileName?.startsWith("next-app/");
  const withoutNext = checked.map((page) => ({ ...page, blocks: page.blocks.filter((each) => !isNext(each)) }));
  expect(findTypeErrors(withoutNext)).toEqual([]);
});

test("a block can import packages, their dependencies and named blocks, and is held to their types", () => {
  const page = sample(
    block(
      "ts",
      "// src/api.ts",
      'import { createApi } from "@tessera-auth/client";',
      "export const api = createApi({});",
    ),
    block("tsx", "// src/page.tsx", 'import { api } from "./api.ts";', 'await api.GET("/nowhere", {});'),
    block("ts", 'import express from "express";', "express().lisen(80);"),
    block(
      "ts",
      "// packages/server/src/sample.ts",
      'import { problem } from "./platform/runtime/problem.ts";',
      'problem("NO");',
    ),
  );
  expect(findTypeErrors([page])).toEqual([
    expect.stringContaining(`docs/sample.md: Argument of type '"/nowhere"' is not assignable`),
    expect.stringContaining("Property 'lisen' does not exist"),
    expect.stringContaining(`Argument of type '"NO"' is not assignable`),
  ]);
});

test("every relative link leads to a file, and to a heading if it names one", () => {
  expect(pages.flatMap(findBrokenLinks)).toEqual([]);
});

test("a link to a missing file or heading is reported", () => {
  const page = sample("# A `b`", "[1](#a-b) [2](#c) [3](gone.md) [4](api.md#gone) [5](https://example.com/gone)");
  expect(findBrokenLinks(page)).toEqual(["#c", "gone.md", "api.md#gone"].map((link) => `docs/sample.md: ${link}`));
});

test("the README leads to every page", () => {
  const [readme, ...docs] = pages;
  expect(readme.links).toEqual(expect.arrayContaining(docs.map(({ path }) => path)));
});

test.for(readmes)("$path links to nothing that its tarball lacks, and names only pages that exist", (readme) => {
  expect(readme.links.filter((link) => !URL.canParse(link))).toEqual([]);
  const named = readme.markdown.match(/docs\/[\w-]+\.md/g);
  expect(pages.map(({ path }) => path)).toEqual(expect.arrayContaining([...named]));
});
