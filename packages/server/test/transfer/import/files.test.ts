import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { readCsv } from "../../../src/transfer/import/files/csv.ts";
import { readJsonDocument } from "../../../src/transfer/import/files/json-document.ts";
import { readLines } from "../../../src/transfer/import/files/lines.ts";
import { createClues } from "../../../src/transfer/import/records/clues.ts";
import { parseTime } from "../../../src/transfer/import/values/dates.ts";
import { fixture, jsonLines, startImporting } from "../../support/import.ts";

const CLEAN = readFileSync(fixture("table.csv"), "utf8");
const t = await startImporting();
const allUsers = () => t.sql("select * from users order by email");
await t.importText(CLEAN);
const expected = await allUsers();
beforeEach(t.clear);

const withDelimiter = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);
const windows1252 = Buffer.from(CLEAN.replace("Š", "\x8a"), "latin1");
const [header, ...rows] = CLEAN.trim()
  .split("\n")
  .map((line) => line.split(/,(?! )/));
const records = rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at].replaceAll('"', "")])));

test("the clean file is read as it stands", () => {
  expect(expected).toMatchObject([
    {
      last_name: "Šimek",
      email_verified: true,
      is_active: true,
      metadata: { importedId: "1", department: "R&D, Köln" },
    },
    { last_name: "O'Neil", email_verified: false, is_active: false, created_at: new Date("2023-11-28T08:05Z") },
  ]);
});

test.for([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16 big-endian, unmarked", Buffer.from(CLEAN, "utf16le").swap16()],
  ["a named code page", windows1252, { encoding: "windows-1252" }],
  ["gzip", gzipSync(CLEAN)],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["semicolons", `sep=;\n${withDelimiter(";")}`],
  ["tabs", withDelimiter("\t")],
  ["spaces around cells", withDelimiter(" , ")],
  ["other headers", CLEAN.replace(/.*/, (line) => line.toUpperCase().replaceAll("_", " ").replace("EMAIL", "E-Mail"))],
  ["another order", [header, ...rows].map((row) => row.toReversed().join(",")).join("\n")],
  ["empty rows", CLEAN.replaceAll("\n", "\n\n,,,\n")],
  ["a title", `Users, by email\nAsk ops@example.com\n\n${CLEAN}`],
  ["other flags", CLEAN.replace("true,true", "TRUE,t").replace("false,false", "0,No")],
  ["NULL", CLEAN.replace(",,", ",NULL,")],
  ["other dates", CLEAN.replace("2024-01-15 10:30:00", "1/15/2024 10:30 AM").replace("2023-11-28", "28.11.2023")],
  ["JSON Lines", jsonLines(records)],
  ["a JSON array", JSON.stringify(records, null, 2)],
  ["a wrapped JSON array", JSON.stringify({ total: 2, tags: ["a"], data: records })],
])("%s gives the same users", async ([, content, options]) => {
  expect(await t.importText(content, options)).toMatchObject({ imported: 2, rejected: 0 });
  expect(await allUsers()).toEqual(expected);
});

test.for([
  ["a code page that is not named", windows1252, /Line 2 of .* is not UTF-8.*--encoding/],
  ["no known column", "a,b\n1,2\n", /no header/],
  ["a user's row where the header belongs", "a@example.com,sunflower,sunflower,email\n", /no header/],
  ["text above its JSON", `// Users\n${JSON.stringify(records, null, 2)}`, /text above its JSON/],
  ["text above its JSON Lines", 'Users\n{"via":["sms","email","sso"],"pw":"x"}\n', /JSON, which starts on line 2/],
  ["a column twice", "email,E-mail\na@example.com,b@example.com\n", /"e-mail" twice/],
  ["nothing", "\n", /is empty/],
  ["a workbook", Buffer.from("PK\x03\x04rest"), /save it as CSV/],
  ["half a gzip", gzipSync(CLEAN).subarray(0, 80), /cut short/],
  ["an endless quote", `email,bio\na@example.com,"${"b@example.com,x\n".repeat(70_000)}"\n`, /Line 2 opens a quote/],
])("a file with %s is refused, and the cause is named", async ([, content, message]) => {
  await expect(t.importText(content)).rejects.toThrow(message);
  expect(await allUsers()).toEqual([]);
});

const [A, B, HUGE] = ['{"email":"a@example.com"}', '{"email":"b@example.com"}', "x".repeat(1_000_001)];

test.for(
  [
    ['email,bio\na@example.com,\nx@example.com,"open\nb@example.com,"fine"\n', "line 3: rejected: a quote is opened"],
    ["email,bio\na@example.com,\nx@example.com,1,2\nb@example.com,\n", "line 3: rejected: it has 3 cells"],
    ['email,bio\na@example.com,"two\nlines"\nnobody,\nb@example.com,\n', "line 4: rejected: email is not"],
    ["email,verified\na@example.com,1\nx@example.com,maybe\nb@example.com,\n", "line 3: rejected: verified is neither"],
    ["x@example.com,1\nemail,id\na@example.com,2\nb@example.com,3\n", "line 1: rejected: it stands above the header"],
    [`email,bio\na@example.com,\nx@example.com,"${HUGE}"\nb@example.com,\n`, "line 3: rejected: the record is longer"],
    [`{"email":\n${A}\n${B}\n`, "line 1: rejected: it is not valid JSON"],
    [`${A}\n{"bio":"${HUGE}"}\n${B}\n`, "line 2: rejected: the record is longer"],
    [`[${A},\n{"email" "x"},\n${B}]`, "line 2: rejected: it is not valid JSON"],
    [`{"user":[${A},\n\n{"email":"x",},\n${B}]}`, "line 3: rejected: it is not valid JSON"],
    [`[${A},{"email":"nobody"},${B}]`, "line 1, record 2: rejected: email is not"],
    [`[${A},\nnull,\n${B}]`, "line 2: rejected: it is not an object"],
    [`{"users":[${A},\n{"bio":"${HUGE}"},\n${B}]}`, "line 2: rejected: the record is longer"],
    [`{"users":[${A},\n${B},\n{"email":"x@exa`, "line 3: rejected: the file is cut short"],
  ].map(([content, message]) => ({ content, message })),
)("one bad record costs only itself: $message", async ({ content, message }) => {
  expect(await t.importText(content)).toMatchObject({
    imported: 2,
    rejected: 1,
    text: expect.stringContaining(message),
  });
});

test("a date that could be either of two days waits for --dates", async () => {
  const content = "email,created\na@example.com,01/02/2024\n";
  expect((await t.importText(content)).text).toMatch(/line 2: rejected: created .* --dates/);
  await t.importText(content, { dates: "dmy" });
  expect((await t.row("a@example.com")).created_at).toEqual(new Date("2024-02-01T00:00Z"));
});

test.for([
  "2024-01-15T10:30:00Z",
  "2024-01-15 12:30:00.000000+02",
  "2024-01-15 05:00:00 -0530",
  "2024-01-15 10:30:00 UTC",
  "2024/1/15 10:30",
  "2024年1月15日 10:30",
  "15/01/2024 10:30",
  "15-Jan-24 10:30",
  "January 15th, 2024 at 10:30 am",
  "Mon, 15 Jan 2024 10:30:00 GMT",
  "Mon Jan 15 2024 11:30:00 GMT+0100 (Central European Standard Time)",
  "20240115T103000Z",
  "1705314600",
  1705314600000,
  "1,705,314,600,000",
  "1.705314600E+12",
  "45306.4375",
  { $date: { $numberLong: "1705314600000" } },
])("%j is one moment", (value) => {
  expect(parseTime({ name: "at", value }, undefined)).toEqual(new Date("2024-01-15T10:30Z"));
});

test.for(["2024-02-30", "2024-01-15 25:00", "2024-01-15 10:30 CST", "soon", "7", "1.7E+12"])(
  "%s is no time",
  (value) => {
    expect(parseTime({ name: "at", value }, undefined)).toBeUndefined();
  },
);

test("rows that all end early are read, with a remark, while one alone is taken for damage", async () => {
  const rows = "email,name,disabled\na@example.com,A\nb@example.com,B,0\n";
  expect(await t.importText(rows, { dryRun: true })).toMatchObject({ imported: 1, rejected: 1 });
  const ragged = await t.importText(`${rows}c@example.com\n`);
  expect(ragged).toMatchObject({ imported: 3, text: expect.stringContaining("line 2: a@example.com: it has 2 cells") });
});

test("a whole number that was saved with a point is the same id", async () => {
  await t.importText("id,email,github_id\n7.0,a@example.com,42.0\n");
  expect(await t.importText("id,email\n7,a@example.com\n")).toMatchObject({ alreadyThere: 1 });
  expect(await t.sql("select subject from identities")).toEqual([{ subject: "42" }]);
});

test("endless nesting costs no row", async () => {
  const deep = "[".repeat(100_000) + "]".repeat(100_000);
  expect(await t.importText(`{"email":"a@example.com","name":${deep},"x":${deep}}`)).toMatchObject({ imported: 1 });
});

test("a 64-bit id keeps every digit", async () => {
  await t.importText('{"id": 9007199254740993, "email": "a@example.com"}');
  expect((await t.row("a@example.com")).metadata).toEqual({ importedId: "9007199254740993" });
});

async function* inPieces(text, length) {
  for (let at = 0; at < text.length; at += length) yield text.slice(at, at + length);
}
async function collect(items, field = "") {
  const all = [];
  for await (const item of items) all.push(field ? item[field] : item);
  return all;
}
const awkward = fc.string({ unit: fc.constantFrom(...'a ,"\\\n[]{}:') });
const pieceLength = fc.integer({ min: 1, max: 30 });

test("any cells come back from CSV, wherever the file's pieces are cut", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.array(awkward, { minLength: 1 })), pieceLength, async (table, length) => {
      const text = table.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")).join("\n");
      expect(await collect(readCsv(readLines(inPieces(text, length)), { delimiter: "," }), "cells")).toEqual(table);
    }),
    { seed: 1 },
  ));

test("any records come back from a JSON document, wherever the file's pieces are cut", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ email: fc.constant("a@example.com"), users: fc.array(awkward) })),
      awkward,
      pieceLength,
      async (users, realm, length) => {
        const text = JSON.stringify({ realm, groups: [{ users: [{}] }], users, after: [{}] }, null, length % 2);
        const rows = await collect(readJsonDocument(inPieces(text, length), createClues({})));
        expect(rows.filter(({ part }) => part === "users").flatMap(({ values }) => values ?? [])).toEqual(users);
      },
    ),
    { seed: 1 },
  ));
