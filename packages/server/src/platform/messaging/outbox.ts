import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { prepareDataDir } from "../config/data-dir.ts";
import type { Channel, Outgoing } from "./message.ts";

/** For development. Not through the log, which may be silent or collected. */
export async function putInOutbox(dataDir: string, channel: Channel, outgoing: Outgoing): Promise<void> {
  const { address, subject, text, html } = outgoing;
  const isMail = channel === "email";
  const folder = join(dataDir, "outbox");
  const stem = join(folder, `${new Date().toISOString().replaceAll(":", "-")}-${randomBytes(3).toString("hex")}`);
  const copy = harmless(`To: ${address}\n${isMail ? `Subject: ${subject}\n` : ""}\n${text.trimEnd()}`);

  let footer = `Saved as ${stem}.${html ? "html" : "txt"}`;
  try {
    prepareDataDir(dataDir);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(`${stem}.txt`, `${copy}\n`, { mode: 0o600 });
    if (html) await writeFile(`${stem}.html`, html, { mode: 0o600 });
  } catch (error) {
    footer = `Not saved: ${(error as Error).message}`;
  }
  const heading = isMail ? "Mail, not sent: SMTP_URL is unset" : "Text message, not sent: TWILIO_ACCOUNT_SID is unset";
  console.error(`\n  ┌ ${heading}\n${copy.replace(/^/gm, "  │ ")}\n  └ ${footer}\n`);
}

/** A terminal obeys control characters. */
function harmless(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\p{Bidi_Control}]/gu, "\uFFFD");
}
