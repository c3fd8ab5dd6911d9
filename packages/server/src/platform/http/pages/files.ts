import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

/** An entry of Vite's manifest. */
interface Chunk {
  file: string;
  isEntry?: boolean;
  imports?: string[];
  css?: string[];
}

/** Paths are as they are served, without the first slash. */
export interface PageFiles {
  script: string;
  /** What the script imports at once, which a browser would otherwise learn only by reading it. */
  imports: string[];
  styles: string[];
  contents: Map<string, { plain: Buffer; gzipped?: Buffer }>;
}

export const FILES_FOLDER = "pages";

export function webBuildFolder(): string {
  return join(dirname(createRequire(import.meta.url).resolve("@tessera-auth/web/package.json")), "dist");
}

let files: PageFiles | undefined;

/** Read at the first request, so that a server whose pages nobody opens spends nothing on them. */
export function pageFiles(): PageFiles {
  files ??= readPageFiles();
  return files;
}

/** The build of `@tessera-auth/web`. It is small enough to keep in memory, so no request names a path on the disk. */
function readPageFiles(): PageFiles {
  const root = webBuildFolder();
  const manifest: Record<string, Chunk> = JSON.parse(readFileSync(join(root, "manifest.json"), "utf8"));
  const entry = Object.values(manifest).find((chunk) => chunk.isEntry) as Chunk;
  const imported = (entry.imports ?? []).flatMap((name) => manifest[name] ?? []);
  const contents = readdirSync(join(root, FILES_FOLDER)).map((name) => {
    const plain = readFileSync(join(root, FILES_FOLDER, name));
    const gzipped = /\.(js|css)$/.test(name) ? gzipSync(plain) : undefined;
    return [`${FILES_FOLDER}/${name}`, { plain, gzipped }] as const;
  });
  return {
    script: entry.file,
    imports: imported.map((chunk) => chunk.file),
    styles: [...imported, entry].flatMap((chunk) => chunk.css ?? []),
    contents: new Map(contents),
  };
}
