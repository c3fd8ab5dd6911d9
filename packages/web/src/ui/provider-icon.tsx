import { Globe } from "lucide-preact";
import type { JSX } from "preact";
import { siApple, siDiscord, siGithub, siGitlab, siGoogle, siWechat } from "simple-icons";

const PATHS: Record<string, string> = {
  github: siGithub.path,
  google: siGoogle.path,
  // Four squares, which simple-icons does not have.
  microsoft: "M1 1h10.5v10.5H1zM12.5 1H23v10.5H12.5zM1 12.5h10.5V23H1zM12.5 12.5H23V23H12.5z",
  apple: siApple.path,
  discord: siDiscord.path,
  gitlab: siGitlab.path,
  wechat: siWechat.path,
};

export function ProviderIcon({ provider }: { provider: string }): JSX.Element {
  if (!Object.hasOwn(PATHS, provider)) return <Globe aria-hidden />;
  return (
    <svg viewBox="0 0 24 24" fill="currentColor" aria-hidden="true">
      <path d={PATHS[provider]} />
    </svg>
  );
}
