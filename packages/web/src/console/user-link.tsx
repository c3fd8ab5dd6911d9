import type { JSX } from "preact";
import { useLoad } from "../hooks/use-load.ts";
import { auth } from "../runtime/auth.ts";
import { nameOf, type Person } from "../runtime/names.ts";
import { ask } from "../runtime/refusal.ts";
import { Link } from "../ui/link.tsx";
import { USER_OPERATIONS, useMay } from "./access.ts";

const NAME_TTL_MS = 60_000;

const names = new Map<string, Promise<string | undefined>>();

export function loadUser(userId: string): Promise<Person> {
  return ask(auth.api.GET("/api/v1/users/{userId}", { params: { path: { userId } } }));
}

/** Events and invites hold only ids. A deleted user has no name any longer, and stays an id. */
export function UserLink({ userId }: { userId: string }): JSX.Element {
  const { data: name } = useLoad(() => lookUpName(userId, () => loadUser(userId).then(nameOf)), userId);
  const mayOpen = USER_OPERATIONS.some(useMay());
  if (!name) return <code title={userId}>{userId.slice(0, 8)}</code>;
  const text = <bdi title={userId}>{name}</bdi>;
  return mayOpen ? <Link to={`/console/users/${userId}`}>{text}</Link> : text;
}

/** The rows of a table share one call for each id. */
export function lookUpName(id: string, load: () => Promise<string>): Promise<string | undefined> {
  const known = names.get(id);
  if (known) return known;
  const name = load().catch(() => undefined);
  names.set(id, name);
  setTimeout(() => names.delete(id), NAME_TTL_MS);
  return name;
}
