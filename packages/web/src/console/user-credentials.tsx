import { Fingerprint, Link2 } from "lucide-preact";
import type { JSX } from "preact";
import { usePages } from "../hooks/use-pages.ts";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { nameOf } from "../runtime/names.ts";
import { facts } from "../runtime/page.ts";
import { ask } from "../runtime/refusal.ts";
import { KeyList } from "../signed-in/api-keys/key-list.tsx";
import { describeIdentity, describePasskey, nameProvider } from "../signed-in/credentials.ts";
import { FormButton } from "../signed-in/dialog.tsx";
import { Panel, Row } from "../signed-in/layout.tsx";
import { shared } from "../signed-in/messages.ts";
import { Paged } from "../signed-in/table.tsx";
import { ProviderIcon } from "../ui/provider-icon.tsx";
import { useMay } from "./access.ts";
import { t } from "./messages.ts";
import type { UserPartProps } from "./update-user.ts";

export function UserPasskeys({ user, onChange }: UserPartProps): JSX.Element | null {
  const may = useMay();
  const userId = user.id;
  const passkeys = usePages(
    (query) => ask(auth.api.GET("/api/v1/admin/users/{userId}/passkeys", { params: { path: { userId }, query } })),
    user,
  );
  function remove(passkeyId: string): Promise<void> {
    const params = { path: { userId, passkeyId } };
    return ask(auth.api.DELETE("/api/v1/admin/users/{userId}/passkeys/{passkeyId}", { params })).then(onChange);
  }
  if (!facts.passkeysAreOn && !passkeys.data?.items.length) return null;
  return (
    <Panel title={shared.passkeys}>
      <Paged pages={passkeys} empty={<Row icon={<Fingerprint />} title={t.noPasskeys} />}>
        {(items) =>
          items.map((passkey) => (
            <Row
              key={passkey.id}
              icon={<Fingerprint />}
              title={passkey.name || shared.passkey}
              details={describePasskey(passkey)}
            >
              {may("removeUserPasskey") && (
                <FormButton
                  label={shared.remove}
                  about={passkey.name || shared.passkey}
                  title={shared.removePasskey}
                  lead={t.removeWayBody({ name: nameOf(user) })}
                  success={shared.passkeyRemoved}
                  isDestructive
                  onSubmit={() => remove(passkey.id)}
                />
              )}
            </Row>
          ))
        }
      </Paged>
    </Panel>
  );
}

export function UserIdentities({ user, onChange }: UserPartProps): JSX.Element {
  const may = useMay();
  const { providers } = useArrival().config;
  const userId = user.id;
  const identities = usePages(
    (query) => ask(auth.api.GET("/api/v1/admin/users/{userId}/identities", { params: { path: { userId }, query } })),
    user,
  );
  function unlink(identityId: string): Promise<void> {
    const params = { path: { userId, identityId } };
    return ask(auth.api.DELETE("/api/v1/admin/users/{userId}/identities/{identityId}", { params })).then(onChange);
  }
  return (
    <Panel title={shared.providers}>
      <Paged pages={identities} empty={<Row icon={<Link2 />} title={t.noIdentities} />}>
        {(items) =>
          items.map((identity) => {
            const { id, provider } = identity;
            const name = nameProvider(providers, provider);
            return (
              <Row
                key={id}
                icon={<ProviderIcon provider={provider} />}
                title={name}
                details={describeIdentity(identity)}
              >
                {may("unlinkUserIdentity") && (
                  <FormButton
                    label={shared.unlink}
                    about={name}
                    title={shared.unlinkTitle({ provider: name })}
                    lead={t.removeWayBody({ name: nameOf(user) })}
                    success={shared.unlinked}
                    isDestructive
                    onSubmit={() => unlink(id)}
                  />
                )}
              </Row>
            );
          })
        }
      </Paged>
    </Panel>
  );
}

/** Few users have any, so the panel is left out for the others. */
export function UserApiKeys({ user }: Pick<UserPartProps, "user">): JSX.Element | null {
  const may = useMay();
  const userId = user.id;
  const keys = usePages(
    (query) => ask(auth.api.GET("/api/v1/admin/users/{userId}/api-keys", { params: { path: { userId }, query } })),
    user,
  );
  const remove = (apiKeyId: string): Promise<unknown> =>
    ask(
      auth.api.DELETE("/api/v1/admin/users/{userId}/api-keys/{apiKeyId}", { params: { path: { userId, apiKeyId } } }),
    );
  if (!keys.refusal && !keys.data?.items.length) return null;
  return <KeyList keys={keys} remove={may("deleteUserApiKey") ? remove : undefined} />;
}
