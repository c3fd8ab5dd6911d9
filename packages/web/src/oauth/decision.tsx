import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Action } from "../hooks/use-action.ts";
import { Button } from "../ui/button.tsx";
import { RefusalNotice, useWait } from "../ui/notice.tsx";
import { t } from "./messages.ts";

/** Longer than the gap in a double-click, which is 500 ms at most by default. */
const SETTLE_MS = 600;

/** No form and no focus, so that a key which was meant for the page before allows nothing. */
export function Decision({ action, answer }: { action: Action; answer: (allow: boolean) => unknown }): JSX.Element {
  const { run, isBusy, refusal } = action;
  const [choice, setChoice] = useState<boolean>();
  const mustWait = useWait(refusal) > 0;
  const isSettled = useSettled();
  const choose = (allow: boolean) => (): void => {
    setChoice(allow);
    void run(() => answer(allow));
  };
  return (
    <>
      <RefusalNotice refusal={refusal} />
      <div class="form-actions">
        <Button isBusy={isBusy && choice === false} isOff={isBusy || mustWait} onClick={choose(false)}>
          {t.deny}
        </Button>
        <Button
          look="primary"
          isBusy={isBusy && choice}
          isOff={isBusy || mustWait || !isSettled}
          onClickCapture={(event) => event.detail > 1 && event.stopPropagation()}
          onClick={choose(true)}
        >
          {t.allow}
        </Button>
      </div>
    </>
  );
}

/** False just after the page has appeared, since another site can uncover it between the halves of a double-click. */
function useSettled(): boolean {
  const [isSettled, setIsSettled] = useState(false);
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function restart(): void {
      clearTimeout(timer);
      setIsSettled(false);
      if (!document.hidden) timer = setTimeout(() => setIsSettled(true), SETTLE_MS);
    }
    const listening = new AbortController();
    for (const type of ["focus", "visibilitychange"]) addEventListener(type, restart, { signal: listening.signal });
    restart();
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return isSettled;
}
