import type { JSX } from "preact";
import { useLoad } from "../../hooks/use-load.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { Link } from "../../ui/link.tsx";
import { useMay } from "../access.ts";
import { lookUpName } from "../user-link.tsx";
import { t } from "./messages.ts";

/** One that is deleted, or that the reader may not see, stays an id. */
export function ServiceAccountLink({ id }: { id: string }): JSX.Element {
  const maySee = useMay()("getServiceAccount");
  const params = { path: { serviceAccountId: id } };
  const load = async (): Promise<string> =>
    (await ask(auth.api.GET("/api/v1/admin/service-accounts/{serviceAccountId}", { params }))).name;
  const { data: name } = useLoad(async () => (maySee ? lookUpName(id, load) : undefined), id);
  if (!name) return <code title={`${t.serviceAccount} ${id}`}>{id.slice(0, 8)}</code>;
  return (
    <Link to={`/console/service-accounts/${id}`}>
      <bdi title={`${t.serviceAccount} ${id}`}>{name}</bdi>
    </Link>
  );
}
