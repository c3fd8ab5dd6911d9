import type { Schemas } from "@tessera-auth/client";
import type { JSX } from "preact";
import { publisherOf, resourceScopesOf, SCOPE_MEANINGS } from "../signed-in/app-words.ts";
import { Notice } from "../ui/notice.tsx";
import { t } from "./messages.ts";

/** How far the app's name can be trusted, and what the app gets. */
export function Terms({ asked }: { asked: Schemas["AppRequest"] }): JSX.Element {
  const { origin, scopes, resources, outlastsSignOut } = asked;
  const host = publisherOf(asked);
  const meanings = [...SCOPE_MEANINGS].filter(([scope]) => scopes.includes(scope));
  const ownScopes = resourceScopesOf(scopes);
  return (
    <>
      {origin !== "admin" && (
        <Notice tone="warning">
          <strong>{t.unverified}</strong> {host ? t.publishedBy({ host }) : t.registeredItself}
        </Notice>
      )}
      <section class="terms">
        <h2>{t.mayDo}</h2>
        <ul class="effects">
          {/* Every token names its user, whatever its scopes. */}
          {!scopes.includes("openid") && <li>{t.knowAccount}</li>}
          {meanings.map(([scope, meaning]) => (
            <li key={scope}>{meaning}</li>
          ))}
          {resources.map((resource) => (
            <li key={resource}>
              {t.useResource} <code>{resource}</code>
            </li>
          ))}
          {ownScopes.length > 0 && (
            <li>
              {t.useScopes} <code>{ownScopes.join(", ")}</code>
            </li>
          )}
          {outlastsSignOut && <li>{t.staysConnected}</li>}
        </ul>
        {!outlastsSignOut && <p class="muted">{t.endsWithSession}</p>}
      </section>
    </>
  );
}
