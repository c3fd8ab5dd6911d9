import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { createCompilerHost } from "../../../contract/test/support/compiler.ts";
import { ROOT } from "./pages.ts";

/** Compiles every `ts` and `tsx` block of these pages in one program, and returns a line for each error. */
export function findTypeErrors(pages) {
  const snippets = new Map(pages.flatMap(placeSnippets));
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    jsxImportSource: "react",
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const program = ts.createProgram([...snippets.keys()], options, createHost(snippets, options));
  return [...snippets].flatMap(([path, { page, text }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const line = text.split("\n")[file.getLineAndCharacterOfPosition(error.start ?? 0).line];
      return `${page.path}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")} In: ${line.trim()}`;
    });
  });
}

function placeSnippets(page) {
  const taken = new Set();
  return page.blocks
    .filter(({ language }) => language === "ts" || language === "tsx")
    .map(({ language, text, fileName }, index) => {
      const name = fileName ?? `block-${index}.${language}`;
      if (taken.has(name)) throw new Error(`${page.path} has two blocks named ${name}.`);
      taken.add(name);
      return [join(ROOT, name.startsWith("packages/") ? "" : `${page.path}.snippets`, name), { page, text }];
    });
}

/** Lays the snippets over the disk, and lets them import whatever some package of the workspace can. */
function createHost(snippets, options) {
  const packages = readdirSync(join(ROOT, "packages")).map((name) => join(ROOT, "packages", name, "index.ts"));
  const host = createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(ROOT, host.getCanonicalFileName, options);
  return Object.assign(host, {
    getCurrentDirectory: () => ROOT,
    readFile: (path) => snippets.get(path)?.text ?? ts.sys.readFile(path),
    fileExists: (path) => snippets.has(path) || ts.sys.fileExists(path),
    directoryExists: undefined,
    resolveModuleNameLiterals: (literals, importer, _redirect, _options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const origins = snippets.has(importer) && !literal.text.startsWith(".") ? packages : [importer];
        const results = origins.map((from) =>
          ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode),
        );
        return results.find(({ resolvedModule }) => /ts$/.test(resolvedModule?.extension)) ?? results[0];
      }),
  });
}
