import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { loginOf, nameOf, type Person } from "../runtime/names.ts";
import { isolate } from "../signed-in/app-words.ts";
import { SignOut, useMe } from "../signed-in/me.ts";
import { Button } from "../ui/button.tsx";
import { t } from "./messages.ts";

/** By what they sign in with, since two accounts of one person usually share a name. */
export function describeUser(user: Person): string {
  return t.signedInAs({ name: isolate(loginOf(user) || nameOf(user)) });
}

export function WhoWithSwitch(): JSX.Element {
  return (
    <>
      <p>{describeUser(useMe())}</p>
      <Button look="link" onClick={useContext(SignOut)}>
        {t.switchAccount}
      </Button>
    </>
  );
}
