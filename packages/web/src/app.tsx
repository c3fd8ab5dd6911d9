import { finishProviderFlow } from "@tessera-auth/client/providers";
import type { ComponentType, JSX } from "preact";
import { Entry } from "./entry/entry.tsx";
import { Home } from "./entry/home.tsx";
import { useLoad } from "./hooks/use-load.ts";
import { type Arrival, ArrivalContext } from "./runtime/arrival.ts";
import { auth } from "./runtime/auth.ts";
import { locale } from "./runtime/locale.ts";
import { facts } from "./runtime/page.ts";
import { ask } from "./runtime/refusal.ts";
import { useRoute } from "./runtime/router.ts";
import { Card } from "./ui/card.tsx";
import { LoadFailure, Spinner } from "./ui/loaded.tsx";
import { words } from "./ui/words.ts";

export function App(): JSX.Element {
  const [area] = useRoute();
  const start = useLoad(() => Promise.all([arrive(), loadArea(area)]));
  if (start.refusal) {
    return (
      <Card title={words.couldNotLoad}>
        <LoadFailure refusal={start.refusal} retry={() => location.reload()} />
      </Card>
    );
  }
  if (!start.data) return <Spinner fillsPage />;
  const [arrival, Area] = start.data;
  return (
    <ArrivalContext.Provider value={arrival}>
      <Area />
    </ArrivalContext.Provider>
  );
}

async function arrive(): Promise<Arrival> {
  const [config, outcome] = await Promise.all([ask(auth.api.GET("/api/v1/auth/config")), finishProviderFlow(auth)]);
  if (outcome.status !== "failed") return { config };
  const { code } = outcome;
  const ownWords = code === "AUTH_REFUSED" ? await readRefusal() : undefined;
  return { config, providerFailure: { code, message: ownWords ?? facts.errorMessage?.[locale] } };
}

/** If this fails, the code's usual message will do. */
async function readRefusal(): Promise<string | null | undefined> {
  return (await ask(auth.api.GET("/api/v1/auth/oauth2/refusal")).catch(() => undefined))?.message;
}

/** The account page, the console and the pages for apps are downloaded only by those who open them. */
async function loadArea(area: string | undefined): Promise<ComponentType> {
  if (area === "account") return (await import("./account/account.tsx")).Account;
  if (area === "console") return (await import("./console/console.tsx")).Console;
  if (area === "oauth") return (await import("./oauth/oauth.tsx")).OAuth;
  return area ? Entry : Home;
}
