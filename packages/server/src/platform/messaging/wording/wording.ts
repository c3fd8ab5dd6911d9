import type { CodePurpose, NoticeEvent } from "../message.ts";

interface Passage {
  subject: string;
  lead: string;
}

export interface Wording {
  /** For the `lang` attribute and for `Intl`. */
  tag: string;
  greeting(firstName: string): string;
  codes: Record<CodePurpose, Passage>;
  codeAdvice(lifetime: string): string;
  codeNotYou: string;
  codeSms(code: string, lifetime: string): string;
  codeOrLink: string;
  codeOrLinkAdvice(lifetime: string): string;
  link: Passage;
  linkAdvice(lifetime: string): string;
  linkNotYou: string;
  signInButton: string;
  invite(role: string): Passage;
  inviteButton: string;
  linkFallback: string;
  inviteAdvice(lifetime: string): string;
  inviteNotYou: string;
  undoButton: string;
  undoAdvice: string;
  notices: Record<NoticeEvent, Passage & { advice: string }>;
}
