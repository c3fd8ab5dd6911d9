import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { auth } from "../runtime/auth.ts";
import { ask } from "../runtime/refusal.ts";
import { Page } from "../signed-in/layout.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { EmailNudge } from "./addresses/verify-email.tsx";
import { t } from "./messages.ts";
import { Passkeys } from "./passkeys.tsx";
import { Password } from "./password.tsx";
import { SecureAccount } from "./secure.tsx";
import { TwoStep } from "./two-step.tsx";

export function Security(): JSX.Element {
  const security = useLoad(() => ask(auth.api.GET("/api/v1/users/me/security")));

  function followApp(): void {
    security.reload();
    // A new app gives this session the permissions that waited for one.
    if (auth.getState().session?.mfaRequired) void auth.refresh();
  }

  return (
    <Page title={t.security} lead={t.securityLead}>
      <EmailNudge />
      <Loaded load={security}>
        {(data) => (
          <>
            <Password hasPassword={data.hasPassword} />
            <TwoStep security={data} onChange={followApp} />
            <Passkeys />
            <SecureAccount />
          </>
        )}
      </Loaded>
    </Page>
  );
}
