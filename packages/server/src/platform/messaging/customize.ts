import { readMessageChanges } from "../hooks/answers.ts";
import { callHook } from "../hooks/call.ts";
import type { MessageFacts } from "../hooks/types.ts";
import type { Services } from "../runtime/context.ts";
import { oneLine } from "./compose.ts";
import type { Envelope, Message, Outgoing } from "./message.ts";

/** The message as the `message` hook wants it. Undefined if the hook has delivered it itself. */
export async function customize(
  { hooks, hookedChannels }: Services,
  id: string,
  envelope: Envelope,
  outgoing: Outgoing,
): Promise<Outgoing | undefined> {
  const { channel, address } = envelope.to;
  if (!hooks.message || !hookedChannels.includes(channel)) return outgoing;
  const { subject, text, html } = outgoing;
  const input = { id, ...factsOf(envelope), channel, to: address, locale: envelope.locale, subject, text, html };
  const changes = readMessageChanges(await callHook("message", hooks.message, input, secretsOf(envelope.message)));
  if (changes.sent) return undefined;
  return {
    ...outgoing,
    // A hook may put a user's name into it, and a line break there would begin a header.
    subject: oneLine(changes.subject ?? subject),
    text: changes.text ?? text,
    html: channel === "sms" || changes.html === null ? undefined : (changes.html ?? html),
  };
}

function factsOf({ message, firstName }: Envelope): MessageFacts {
  if (message.kind === "notice") {
    return { kind: "notice", data: { event: message.event, undoUrl: message.undoUrl, firstName } };
  }
  const common = { expiresAt: message.expiresAt.toISOString(), firstName };
  if (message.kind === "link") return { kind: "link", data: { url: message.url, ...common } };
  return message.kind === "code"
    ? { kind: "code", data: { purpose: message.purpose, code: message.code, url: message.url, ...common } }
    : { kind: "invite", data: { url: message.url, role: message.role, ...common } };
}

/** A vendor's error may quote the message. Of a link it is the token, which reads the same however it was escaped. */
function secretsOf(message: Message): string[] {
  const url = message.kind === "notice" ? message.undoUrl : message.url;
  return [...(message.kind === "code" ? [message.code] : []), ...(url ? [url.slice(url.lastIndexOf("=") + 1)] : [])];
}
