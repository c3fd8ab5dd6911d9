import { methodIsOn } from "../config/methods.ts";
import type { Settings } from "../config/table.ts";
import type { Locale } from "../runtime/locale.ts";
import { type Letter, renderHtml, renderText } from "./mail-layout.ts";
import type { Envelope, Message, Outgoing } from "./message.ts";
import { chinese } from "./wording/chinese.ts";
import { english } from "./wording/english.ts";
import type { Wording } from "./wording/wording.ts";

const wordingFor: Record<Locale, (product: string, hasPasswords: boolean) => Wording> = { en: english, zh: chinese };

type Content = Omit<Letter, "language" | "product" | "greeting"> & { sms: string };

export function compose(
  { to, message, locale, firstName }: Envelope,
  settings: Pick<Settings, "PRODUCT_NAME" | "SIGN_IN_METHODS">,
  lifetimeSeconds: number,
): Outgoing {
  const product = settings.PRODUCT_NAME;
  const wording = wordingFor[locale](product, methodIsOn(settings, "password"));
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
  const signInLink = (url: string): Letter["link"] => ({
    url,
    label: wording.signInButton,
    fallback: wording.linkFallback,
  });
  if (message.kind === "link") {
    const advice = wording.linkAdvice(lifetime);
    return { ...wording.link, link: signInLink(message.url), advice, footnote: wording.linkNotYou, sms: message.url };
  }
  if (message.kind === "code") {
    return {
      ...wording.codes[message.purpose],
      ...(message.url && { lead: wording.codeOrLink, link: signInLink(message.url) }),
      code: message.code,
      advice: (message.url ? wording.codeOrLinkAdvice : wording.codeAdvice)(lifetime),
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
