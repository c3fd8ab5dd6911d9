import { policies } from "@tessera-auth/contract";
import { methodIsOn } from "../platform/config/methods.ts";
import { ownCommand, shellWord } from "../platform/config/own-command.ts";
import type { Settings } from "../platform/config/settings.ts";
import type { Services } from "../platform/runtime/context.ts";

export function renderWelcome({ publicUrl, settings }: Services, hasAdmin: boolean): string {
  const adminHint = hasAdmin ? "" : `\n  There is no admin yet. To make one:\n    ${firstAdminCommand(settings)}\n`;
  const pages = settings.PAGES_ENABLED
    ? `  Sign in         ${publicUrl}/login\n  Admin console   ${publicUrl}/console\n`
    : "";
  return `
  Tessera is running at ${publicUrl}

${pages}  API reference   ${publicUrl}/docs
  Database        ${settings.DATABASE_URL ? "from DATABASE_URL" : `embedded, in ${settings.DATA_DIR}`}

  Try it:
    ${firstCall(publicUrl, settings)}
${adminHint}
  Ctrl-C stops it.
`;
}

function firstCall(publicUrl: string, settings: Settings): string {
  if (!methodIsOn(settings, "password")) return `curl ${shellWord(publicUrl + policies.getAuthConfig.path)}`;
  return `curl ${shellWord(publicUrl + policies.register.path)} -H 'Content-Type: application/json' \\
      -d '{"username": "first_user", "password": "SecurePass123"}'`;
}

export function firstAdminCommand(settings: Settings): string {
  const password = methodIsOn(settings, "password") ? " --password-stdin" : "";
  return ownCommand(`user create --email you@example.com --role admin${password}`);
}
