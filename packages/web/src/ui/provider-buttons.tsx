import type { Schemas } from "@tessera-auth/client";
import { signInWithProvider } from "@tessera-auth/client/providers";
import type { JSX } from "preact";
import { useAction } from "../hooks/use-action.ts";
import { auth } from "../runtime/auth.ts";
import { Refusal } from "../runtime/refusal.ts";
import { Button } from "./button.tsx";
import { RefusalNotice } from "./notice.tsx";
import { ProviderIcon } from "./provider-icon.tsx";
import { words } from "./words.ts";

interface Props {
  providers: Schemas["AuthConfig"]["providers"];
  returnTo: string;
  onLeave?: () => void;
}

export function ProviderButtons({ providers, returnTo, onLeave }: Props): JSX.Element {
  const { run, isBusy, refusal } = useAction();
  const sharesRow = providers.length > 1;

  async function leave(provider: Schemas["ProviderId"]): Promise<void> {
    const { error } = await signInWithProvider(auth, { provider, redirectTo: returnTo });
    if (error) throw new Refusal(error);
    onLeave?.();
  }

  return (
    <>
      <div class="choices side-by-side">
        {providers.map(({ id, name }) => {
          const label = words.continueWith({ provider: name });
          return (
            <Button key={id} aria-label={label} isOff={isBusy} onClick={() => run(() => leave(id))}>
              <ProviderIcon provider={id} />
              {sharesRow ? name : label}
            </Button>
          );
        })}
      </div>
      <RefusalNotice refusal={refusal} />
    </>
  );
}
