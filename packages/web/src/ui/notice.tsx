import { CircleAlert, CircleCheck, Clock, Info } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useCountdown } from "../hooks/use-countdown.ts";
import { catalogue } from "../runtime/locale.ts";
import type { Refusal } from "../runtime/refusal.ts";

const ICONS = { error: CircleAlert, warning: CircleAlert, success: CircleCheck, info: Info, wait: Clock };

const t = catalogue({
  wait: ["You can try again in {time}.", "{time} 后可重试。"],
  tooMany: ["Too many attempts.", "操作过于频繁。"],
  waitIsOver: ["You can try again now.", "现在可以重试了。"],
  turnedOff: [
    "That way of signing in has been turned off. Reload this page to see the ones that are on.",
    "该登录方式已关闭。请刷新页面，查看可用的方式。",
  ],
});

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ComponentChildren }): JSX.Element {
  const Icon = ICONS[tone];
  return (
    <div class={`notice ${tone}`} role={tone === "error" || tone === "wait" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** The seconds until a refused action may be tried again. */
export function useWait(refusal: Refusal | undefined): number {
  const isLimited = refusal?.problem.code === "AUTH_RATE_LIMITED";
  return useCountdown((isLimited && refusal.problem.params?.retryAfterSeconds) || 0, refusal);
}

export function RefusalNotice({ refusal }: { refusal: Refusal | undefined }): JSX.Element | null {
  const secondsLeft = useWait(refusal);
  if (!refusal) return null;
  // The pages offer only what was on when they loaded.
  if (refusal.problem.code === "AUTH_METHOD_DISABLED") return <Notice tone="error">{t.turnedOff}</Notice>;
  if (refusal.problem.code !== "AUTH_RATE_LIMITED") return <Notice tone="error">{refusal.message}</Notice>;
  if (!secondsLeft) return <Notice tone="info">{t.waitIsOver}</Notice>;
  const time = new Date(secondsLeft * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^00:0?/, "");
  return (
    <Notice tone="wait">
      {/* A timer's ticks are not read aloud. */}
      {t.tooMany} <span role="timer">{t.wait({ time })}</span>
    </Notice>
  );
}
