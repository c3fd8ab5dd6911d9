import type { Schemas } from "@tessera-auth/client";
import { policies } from "@tessera-auth/contract";
import type { ComponentChildren, JSX } from "preact";
import { useArrival } from "../runtime/arrival.ts";
import { auth } from "../runtime/auth.ts";
import { signupChannels } from "../runtime/methods.ts";
import type { Person } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import type { Values } from "../ui/form.tsx";
import { describeKey } from "./api-keys/key-list.tsx";
import { t as keyWords } from "./api-keys/messages.ts";
import { Checkbox } from "./checkbox.tsx";
import { describeIdentity, describePasskey, nameProvider } from "./credentials.ts";
import { shared } from "./messages.ts";
import { describeMoment } from "./time.tsx";

/** What an intruder may have left in an account. */
export interface Traces {
  passkeys: Schemas["Passkey"][];
  identities: Schemas["Identity"][];
  apiKeys: Schemas["ApiKey"][];
  /** For its phone and its pending email. */
  user?: Person;
  /** Those that are known. Undefined if there are certainly none. */
  invites?: Schemas["Invite"][];
}

/** As many as a page can hold, which is also as many as can be kept. */
export const WHOLE_LIST = { limit: 100 };

/** Invites cannot be listed by sender, so the sender's are picked from the newest, where an intruder's would be. */
export async function findInvites(
  me: Schemas["User"],
  sender: { id: string; permissions?: string[] },
): Promise<Traces["invites"]> {
  const mayInvite = (held: string[]): boolean => policies.listInvites.permissions.every((name) => held.includes(name));
  const mayHaveSent = !sender.permissions || mayInvite(sender.permissions);
  if (!mayInvite(me.permissions)) return mayHaveSent ? [] : undefined;
  const { items, nextCursor } = await ask(auth.api.GET("/api/v1/admin/invites", { params: { query: WHOLE_LIST } }));
  const sent = items.filter(({ invitedBy }) => invitedBy === sender.id);
  return sent.length > 0 || (nextCursor && mayHaveSent) ? sent : undefined;
}

export function hasChoices({ passkeys, identities, apiKeys, user, invites }: Traces): boolean {
  return (
    [passkeys, identities, apiKeys].some((list) => list.length > 0) ||
    !!user?.pendingEmail ||
    !!user?.phoneVerified ||
    !!invites
  );
}

/**
 * What was overlooked is removed, so nothing starts ticked but a phone that the account depends on. `children` are
 * further boxes.
 */
export function KeepChoices({ traces, children }: { traces: Traces; children?: ComponentChildren }): JSX.Element {
  const { config } = useArrival();
  const { passkeys, identities, apiKeys, user, invites } = traces;
  const mailSignsIn = user?.emailVerified && signupChannels(config).email;
  const hasOtherName = mailSignsIn || (config.methods.password && (user?.email || user?.username));
  if (!hasChoices(traces) && !children) return <p class="muted">{shared.nothingToChoose}</p>;
  return (
    <fieldset>
      <legend>{shared.keepLegend}</legend>
      {children}
      {passkeys.map((passkey) => (
        <Checkbox
          key={passkey.id}
          name="keepPasskeyIds"
          value={passkey.id}
          label={passkey.name ? shared.namedPasskey({ name: passkey.name }) : shared.passkey}
          hint={describePasskey(passkey).join(" · ")}
        />
      ))}
      {identities.map((identity) => (
        <Checkbox
          key={identity.id}
          name="keepIdentityIds"
          value={identity.id}
          label={nameProvider(config.providers, identity.provider)}
          hint={describeIdentity(identity).join(" · ")}
        />
      ))}
      {apiKeys.map((key) => (
        <Checkbox
          key={key.id}
          name="keepApiKeyIds"
          value={key.id}
          label={keyWords.named({ name: key.name })}
          hint={describeKey(key).join(" · ")}
        />
      ))}
      {user?.phone && user.phoneVerified && (
        <Checkbox
          name="keepPhone"
          label={shared.namedPhone({ phone: user.phone })}
          hint={hasOtherName ? shared.phoneHint : `${shared.phoneHint} ${shared.phoneIsNeeded}`}
          isTicked={!hasOtherName}
        />
      )}
      {user?.pendingEmail && (
        <Checkbox
          name="keepPendingEmail"
          label={shared.pendingEmail({ address: user.pendingEmail })}
          hint={shared.awaitsCode}
        />
      )}
      {invites && (
        <Checkbox
          name="keepInvites"
          label={shared.sentInvites}
          hint={[...invites.map(describeInvite), shared.privilegedInvitesEnd].join("\n")}
        />
      )}
    </fieldset>
  );
}

export function readKept({ all, optional }: Values): Schemas["KeptCredentials"] {
  return {
    keepPasskeyIds: all("keepPasskeyIds"),
    keepIdentityIds: all("keepIdentityIds"),
    keepApiKeyIds: all("keepApiKeyIds"),
    keepPhone: !!optional("keepPhone"),
    keepPendingEmail: !!optional("keepPendingEmail"),
    keepInvites: !!optional("keepInvites"),
  };
}

function describeInvite({ email, phone, role, createdAt }: Schemas["Invite"]): string {
  return [email ?? phone, role, describeMoment(createdAt)].join(" · ");
}
