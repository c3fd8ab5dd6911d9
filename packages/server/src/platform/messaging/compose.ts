import { type Letter, renderHtml, renderText } from "./mail-layout.ts";
import type { Envelope, Message, Outgoing } from "./message.ts";
import { type Wording, wordingFor } from "./wording.ts";

type Content = Omit<Letter, "language" | "product" | "greeting"> & { sms: string };

export function compose(
  { to, message, locale, firstName }: Envelope,
  product: string,
  lifetimeSeconds: number,
): Outgoing {
  const wording = wordingFor[locale](product);
  const { sms, ...content } = contentOf(message, wording, lifetimeSeconds);
  const common = { address: to.address, subject: content.subject, lifetimeSeconds };
  if (to.channel === "sms") return { ...common, text: sms };
  const letter = { ...content, language: wording.tag, product, greeting: wording.greeting(oneLine(firstName ?? "")) };
  return { ...common, text: renderText(letter), html: renderHtml(letter) };
}

function contentOf(message: Message, wording: Wording, lifetimeSeconds: number): Content {
  if (message.kind === "notice") {
    const notice = wording.notices[message.event];
    const sms = `${notice.lead} ${notice.advice}`;
    if (!message.undoUrl) return { ...notice, sms };
    const link = { url: message.undoUrl, label: wording.undoButton, fallback: wording.linkFallback };
    return { ...notice, sms, link, advice: wording.undoAdvice };
  }
  const lifetime = inWords(lifetimeSeconds, wording.tag);
  if (message.kind === "code") {
    return {
      ...wording.codes[message.purpose],
      code: message.code,
      advice: wording.codeAdvice(lifetime),
      footnote: wording.codeNotYou,
      sms: wording.codeSms(message.code, lifetime),
    };
  }
  const { subject, lead } = wording.invite(oneLine(message.role));
  const advice = wording.inviteAdvice(lifetime);
  const link = { url: message.url, label: wording.inviteButton, fallback: wording.linkFallback };
  return { subject, lead, link, advice, footnote: wording.inviteNotYou, sms: `${lead} ${advice}\n${message.url}` };
}

function inWords(seconds: number, language: string): string {
  const say = (unit: string, count: number): string =>
    Math.max(1, Math.round(count)).toLocaleString(language, { style: "unit", unit, unitDisplay: "long" });
  if (seconds >= 2 * 86_400) return say("day", seconds / 86_400);
  return seconds >= 2 * 3600 ? say("hour", seconds / 3600) : say("minute", seconds / 60);
}

/** With a line break or a direction mark, a name could pass for the sender's own words. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
}
