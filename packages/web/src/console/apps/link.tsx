import type { JSX } from "preact";
import { useLoad } from "../../hooks/use-load.ts";
import { auth } from "../../runtime/auth.ts";
import { ask } from "../../runtime/refusal.ts";
import { Link } from "../../ui/link.tsx";
import { useMay } from "../access.ts";
import { lookUpName } from "../user-link.tsx";

/** An app that is deleted, or that the reader may not see, stays an id. */
export function AppLink({ appId }: { appId: string }): JSX.Element {
  const maySee = useMay()("getApp");
  const load = (): Promise<string> =>
    ask(auth.api.GET("/api/v1/admin/apps/{appId}", { params: { path: { appId } } })).then((app) => app.name);
  const { data: name } = useLoad(async () => maySee && lookUpName(appId, load), appId);
  return name ? (
    <Link to={`/console/apps/${appId}`}>
      <bdi>{name}</bdi>
    </Link>
  ) : (
    <code title={appId}>{appId.slice(0, 8)}</code>
  );
}
