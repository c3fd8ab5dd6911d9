import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

const declarations = new Map();

/** Parsing the libraries' declarations is most of a small program's cost, so the programs of one process share them. */
export function createCompilerHost(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, ...rest) => {
    if (!/node_modules.*\.d\.[cm]?ts$/.test(path)) return getSourceFile(path, ...rest);
    if (!declarations.has(path)) declarations.set(path, getSourceFile(path, ...rest));
    return declarations.get(path);
  };
  return host;
}

/** A program under the project's own compiler options. `unsaved` holds the text of files that are not on disk. */
export function createProgram(paths, unsaved = new Map()) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = createCompilerHost(options);
  host.readFile = (path) => unsaved.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram(paths, options, host);
}

/**
 * Makes a test of each rule. `code` has to compile with `right` in the place of its `§`, and fail with `wrong` there,
 * so that nothing but the mistake can be the reason. The files lie beside `testUrl`, and share one program.
 */
export function testTypeRules(testUrl, prelude, rules) {
  const pathOf = (index, side) => fileURLToPath(new URL(`rule-${index}-${side}.ts`, testUrl));
  const files = new Map(
    Object.values(rules).flatMap((rule, index) =>
      ["right", "wrong"].map((side) => [
        pathOf(index, side),
        `${prelude}\n${rule.code.replace("§", () => rule[side])}`,
      ]),
    ),
  );
  const program = createProgram([...files.keys()], files);

  function errorsIn(path) {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
      .join("\n");
  }

  for (const [index, [title, { error }]] of Object.entries(rules).entries()) {
    test(title, () => {
      expect(errorsIn(pathOf(index, "right"))).toBe("");
      expect(errorsIn(pathOf(index, "wrong"))).toMatch(error);
    });
  }
}
