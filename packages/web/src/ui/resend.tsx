import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAction } from "../hooks/use-action.ts";
import { useCountdown } from "../hooks/use-countdown.ts";
import { catalogue } from "../runtime/locale.ts";
import type { Refusal } from "../runtime/refusal.ts";
import { Button } from "./button.tsx";
import { Notice, RefusalNotice } from "./notice.tsx";

const PAUSE_SECONDS = 30;

const t = catalogue({
  resend: ["Resend", "重新发送"],
  resendIn: ["Resend in {seconds} s", "{seconds} 秒后可重发"],
  noMail: ["No email yet?", "没有收到邮件？"],
  linkResent: ["A new link is on its way.", "新的链接已发出。"],
});

type Send = () => Promise<unknown>;

export function useResend(send: Send | undefined): { button?: JSX.Element; wasResent: boolean; refusal?: Refusal } {
  const [count, setCount] = useState(0);
  const seconds = useCountdown(send ? PAUSE_SECONDS : 0, count);
  const { run, isBusy, refusal } = useAction();
  const again = (): Promise<void> => run(() => send?.().then(() => setCount(count + 1)));
  const button = send && (
    <Button look="link" isOff={isBusy || seconds > 0} onClick={again}>
      {seconds > 0 ? t.resendIn({ seconds }) : t.resend}
    </Button>
  );
  return { button, wasResent: count > 0 && seconds > 0, refusal };
}

/** For a mail that has a link and no code. */
export function ResendLink({ send }: { send: Send }): JSX.Element {
  const { button, wasResent, refusal } = useResend(send);
  return (
    <>
      <p class="aside">
        {t.noMail} {button}
      </p>
      {wasResent && <Notice tone="success">{t.linkResent}</Notice>}
      <RefusalNotice refusal={refusal} />
    </>
  );
}
