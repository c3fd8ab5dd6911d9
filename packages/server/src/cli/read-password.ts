import { isUtf8 } from "node:buffer";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { methodIsOn } from "../platform/config/methods.ts";
import type { Settings } from "../platform/config/settings.ts";
import { CommandError } from "./command-error.ts";

/** Undefined if none is offered while passwords are off. */
export async function readPassword(settings: Settings, isOffered: boolean | undefined): Promise<string | undefined> {
  if (!isOffered) {
    if (!methodIsOn(settings, "password")) return undefined;
    throw new CommandError("The option --password-stdin is required while SIGN_IN_METHODS has password.");
  }
  const password = process.stdin.isTTY ? await askWithoutEcho() : await readPiped();
  if (!password) throw new CommandError("No password was given on standard input.");
  return password;
}

async function readPiped(): Promise<string> {
  const bytes = await buffer(process.stdin);
  // The API could never be sent such a password. UTF-16, which some shells write, ends up here.
  if (!isUtf8(bytes) || bytes.includes(0)) throw new CommandError("The password must be text in UTF-8.");
  return bytes.toString().replace(/\r?\n$/, "");
}

/** Empty after Ctrl-C or Ctrl-D. */
async function askWithoutEcho(): Promise<string> {
  // In terminal mode readline does the echoing itself, and it has no output here.
  const lines = createInterface({ input: process.stdin, terminal: true });
  process.stderr.write("Password: ");
  const { value = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  process.stderr.write("\n");
  return value;
}
