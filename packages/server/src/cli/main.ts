#!/usr/bin/env node
import { Command, Option } from "commander";
import { loadSettings } from "../platform/config/settings.ts";
import { explainRefusal } from "./explain-refusal.ts";

const program = new Command("tessera")
  .description("A self-hosted authentication service. Settings come from the environment, .env and config.yaml.")
  .showHelpAfterError();

// Each command loads its own code, so that --help and a mistyped flag answer at once.
program
  .command("serve")
  .description("migrate the database, then serve")
  .action(async () => (await import("./commands/serve.ts")).serve(loadSettings()));

program
  .command("migrate")
  .description("migrate the database without serving")
  .action(async () => (await import("./commands/migrate.ts")).migrate(loadSettings()));

program
  .command("doctor")
  .description("check the settings, the database, mail, providers, the webhook and hooks, and say what to mend")
  .option("--json", "print the findings as JSON")
  .action(async (flags) => (await import("./commands/doctor.ts")).doctor(flags));

const user = program.command("user").description("manage users");
user
  .command("create")
  .description("create a user with a verified email, such as the first admin")
  .requiredOption("--email <address>", "the email, which counts as verified")
  .option("--username <name>", "a username to sign in with")
  .option("--role <name>", "a role besides user; repeat it for more", repeated)
  .option("--password-stdin", "read the password from standard input; required while passwords are on")
  .showHelpAfterError(false)
  .action(async (options) => (await import("./commands/user-create.ts")).createUserCommand(loadSettings(), options));
user
  .command("recover")
  .description("get a user back in: set their password, enable them, and remove their other credentials and sessions")
  .option("--email <address>", "the account's email")
  .option("--username <name>", "or its username")
  .option("--id <uuid>", "or its id")
  .option("--new-email <address>", "replace the email with this one, which counts as verified")
  .option("--role <name>", "give a role back; repeat it for more", repeated)
  .option("--password-stdin", "read the new password from standard input; required while passwords are on")
  .showHelpAfterError(false)
  .action(async (options) => (await import("./commands/user-recover.ts")).recoverUserCommand(loadSettings(), options));

program
  .command("import")
  .description("import users, with their passwords, from another system's export or from Tessera's")
  .argument("<file>", "CSV, JSON or JSON Lines, gzipped or not")
  .option("--dry-run", "show what becomes of each column and row, and write nothing")
  .option("--format <name>", "the system that wrote it, such as auth0 or cognito, or table (default: recognised)")
  .option("--passwords <file>", "a second file with the hashes, as Auth0 sends it")
  .option("--no-passwords", "go ahead without Auth0's second file or Firebase's signer key")
  .addOption(new Option("--firebase-signer-key <base64>", "the project's base64_signer_key").env("FIREBASE_SIGNER_KEY"))
  .option("--firebase-salt-separator <base64>", "its base64_salt_separator", "Bw==")
  .option("--firebase-rounds <count>", "its rounds", "8")
  .option("--firebase-mem-cost <count>", "its mem_cost", "14")
  .option("--role <old=new>", "grant the role new to those who had old; repeat it for more", repeated)
  .option("--provider <old=new>", "what one of the file's providers is called here; repeat it for more", repeated)
  .option("--with <file>", "another table, such as Better Auth's account; repeat it for more", repeated)
  .option("--map <field=path>", "where a field is, such as email=traits.email; repeat it for more", repeated)
  .option("--map-value <path:old=new>", "what a value means, such as status:0=disabled; repeat it for more", repeated)
  .option("--assume-verified", "count an email as verified where the file does not say")
  .option("--fill-missing", "add passwords and identities to imported accounts that nobody has signed in to")
  .option("--skip-column <name>", "leave a column out; repeat it for more", repeated)
  .option("--encoding <name>", "the file's code page, such as windows-1252 or gbk (default: UTF-8 or UTF-16)")
  .addOption(new Option("--dates <order>", "how to read a date such as 01/02/2024").choices(["dmy", "mdy"]))
  .showHelpAfterError(false)
  .action(async (file, flags) => (await import("./commands/import.ts")).importCommand(loadSettings(), file, flags));

program
  .command("export")
  .description("write every account, with its hashes and second factors, to a file that only its owner can read")
  .argument("<file>", "a new file, gzipped if its name ends in .gz")
  .action(async (file) => (await import("./commands/export.ts")).exportCommand(loadSettings(), file));

program
  .command("api-key")
  .description("manage API keys")
  .command("create")
  .description("make a key for a user or a service account, and print it alone on standard output")
  .option("--email <address>", "the user's email")
  .option("--username <name>", "or their username")
  .option("--id <uuid>", "or their id")
  .option("--service-account <name>", "or a service account, by its name or id")
  .option("--role <name>", "make that service account, with this role, if it is new; repeat it for more", repeated)
  .option("--name <text>", "what the key is for", "Command line")
  .option("--permission <name>", "one of the owner's permissions; repeat it for more", repeated)
  .option("--expires-at <time>", "such as 2030-01-31 or 2030-01-31T09:00:00Z (default: never)")
  .showHelpAfterError(false)
  .action(async (flags) => (await import("./commands/api-key-create.ts")).createApiKeyCommand(loadSettings(), flags));

const keys = program.command("keys").description("manage the keys that sign access tokens");
keys
  .command("rotate")
  .description("publish a new key, which signs after SIGNING_KEY_LEAD_SECONDS")
  .action(async () => (await import("./commands/keys.ts")).rotate(loadSettings()));
keys
  .command("withdraw")
  .description("after a leak: replace every key at once, which makes all clients refresh")
  .action(async () => (await import("./commands/keys.ts")).withdraw(loadSettings()));

const database = program.command("database").description("reach or move the database");
database
  .command("url")
  .description("print the embedded database's URL, with its password; it answers while a server runs")
  .action(async () => (await import("./commands/database.ts")).printUrl(loadSettings()));
database
  .command("copy")
  .description("copy a snapshot of the data into an empty PostgreSQL 15+ database")
  .requiredOption("--to <url>", "its postgres:// URL; PGPASSWORD can hold the password")
  .action(async ({ to }) => (await import("./commands/database.ts")).copy(loadSettings(), to));

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

try {
  await program.parseAsync();
} catch (error) {
  const reason = explainRefusal(error);
  if (!reason) throw error;
  console.error(`tessera: ${reason}`);
  process.exitCode = 1;
}
