import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { importUsers } from "../../src/transfer/import/import-users.ts";
import { createReport } from "../../src/transfer/import/report.ts";
import { outcome, startTessera } from "./harness.ts";
import { emptyFolder } from "./process.ts";

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/import/${name}`, import.meta.url));

/** The fixtures' bcrypt hash, at the lowest cost. */
export const OLD_PASSWORD = "old-pass";
export const OLD_HASH = /\$2b\$[^,]+/.exec(readFileSync(fixture("table.csv"), "utf8"))?.[0];

/** RFC 6238's test secret, "12345678901234567890". */
export const TOTP_SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

/** The published test values of firebase/scrypt. */
export const FIREBASE = {
  signerKey: "jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA==",
  saltSeparator: "Bw==",
  rounds: 8,
  memCost: 14,
};

export function fileWith(content) {
  const path = join(emptyFolder(), "users");
  writeFileSync(path, content);
  return path;
}

export const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

/** A server, and the importer on its database. */
export async function startImporting(start = startTessera) {
  const t = await start({ DATABASE_POOL_SIZE: "6" });
  const context = { ...t.services, request: { id: "test", address: null, userAgent: null, locale: "en" } };
  async function importFile(path, options = {}, settings = {}) {
    const lines = [];
    const report = createReport((line) => lines.push(line));
    await importUsers({ ...context, settings: { ...context.settings, ...settings } }, path, options, report);
    report.summarise();
    return { ...report.counts, text: lines.join("\n") };
  }
  const logIn = (username, password = OLD_PASSWORD) =>
    t.api.POST("/api/v1/auth/login", { body: { username, password } });
  return {
    ...t,
    context,
    importFile,
    importText: (content, ...more) => importFile(fileWith(content), ...more),
    logIn,
    tryLogIn: (...who) => outcome(logIn(...who)),
    identities: () => t.sql("select provider, subject from identities order by 1, 2"),
    row: async (email) => (await t.sql("select * from users where email = $1", [email]))[0],
    clear: () => t.sql("delete from users; delete from audit_events"),
  };
}
