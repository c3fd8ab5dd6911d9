import type { JSX } from "preact";
import { catalogue } from "../runtime/locale.ts";
import { Field } from "./field.tsx";
import { RefusalNotice } from "./notice.tsx";
import { useResend } from "./resend.tsx";
import { words } from "./words.ts";

const t = catalogue({
  resent: ["A new code is on its way.", "新的验证码已发出。"],
});

/**
 * One input and not six boxes: pasting, autofill and screen readers all work on it unaided. It filters nothing, since
 * the server reads the digits of any script.
 */
export function CodeField({ resend }: { resend?: () => Promise<unknown> }): JSX.Element {
  const { button, wasResent, refusal } = useResend(resend);
  return (
    <>
      <Field
        name="code"
        label={words.code}
        class="code-input"
        inputMode="numeric"
        autocomplete="one-time-code"
        placeholder="······"
        autofocus
        aside={button}
        hint={wasResent && <span role="status">{t.resent}</span>}
      />
      <RefusalNotice refusal={refusal} />
    </>
  );
}
