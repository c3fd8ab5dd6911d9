import { compareAttachedHeaders } from "./attached-headers.ts";
import { type Change, compareRest, inShared, type Kind, type Place, report, WORDING } from "./change.ts";
import { type Contract, METHODS, NO_CONTRACT } from "./contract.ts";
import { asList, asNode, entriesOf, isSame, type Node, pairUp } from "./node.ts";
import { isOpen } from "./open.ts";
import { compareOperations } from "./operations.ts";
import { excuseSharedRaises } from "./raised-limits.ts";
import { compareLimits, describeLimit } from "./rate-limits.ts";
import { compareSchemas } from "./schemas.ts";
import { code, describeSetting } from "./text.ts";

const SECTIONS = ["info", "tags", "paths", "webhooks", "components", "x-permissions", "x-rate-limits"];
/** These matter only where an operation refers to them or the generator attaches them, and are compared there. */
const INLINED_COMPONENTS = ["parameters", "requestBodies", "responses", "headers"];

export function compareContracts(before: Contract, after: Contract): Change[] {
  const root: Place = { changes: [], reached: new Map(), flow: "response", subject: "The document" };
  compareOperations(root, before, after);
  compareAttachedHeaders(root, before, after);
  compareCatalogues(root, before, after);
  if (before !== NO_CONTRACT) compareFrame(root, before.document, after.document);
  return excuseSharedRaises(root.changes);
}

function compareCatalogues(root: Place, before: Contract, after: Contract): void {
  /** Reports the entries that came and went, and returns those that stayed. */
  function survey(
    noun: string,
    read: (contract: Contract) => Map<string, unknown>,
    kindOfNew: Kind = "addition",
  ): [place: Place, before: unknown, after: unknown, name: string][] {
    return pairUp(read(before), read(after)).flatMap(([name, was, now]) => {
      const list = { ...root, subject: `${noun}s`, part: code(name) };
      if (was === undefined) report(list, kindOfNew, "is new");
      else if (now === undefined) report(list, "breaking", "was removed or renamed");
      else return [[inShared(root, `${noun} ${code(name)}`), was, now, name]];
      return [];
    });
  }

  const schemas = survey("Schema", ({ document }) => entriesOf(asNode(document.components).schemas));
  const published = schemas.filter(([, , , name]) => !root.reached.has(name));
  for (const [place, was, now] of published) compareSchemas(place, was, now);

  const mayGrow = before === NO_CONTRACT || isOpen(asNode(asNode(asNode(after.document.components).schemas).ErrorCode));
  for (const [place, was, now] of survey(
    "Error code",
    ({ errorCodes }) => errorCodes,
    mayGrow ? "addition" : "breaking",
  )) {
    const [old, current] = [asNode(was)["x-status"], asNode(now)["x-status"]];
    if (old !== current) report(place, "breaking", `changed status from ${code(old)} to ${code(current)}`);
    // A code that gains one of these reaches only operations whose own change is reported.
    const links = ["x-implied-by", "x-oauth-error"];
    for (const key of links) {
      const [oldValue, value] = [asNode(was)[key], asNode(now)[key]];
      if (oldValue !== undefined && oldValue !== value)
        report(place, "breaking", describeSetting(key, oldValue, value));
    }
    compareRest(place, asNode(was), asNode(now), ["x-status", ...links]);
  }

  const tagsOf = ({ document }: Contract): Map<string, unknown> =>
    new Map(asList(document.tags).map((tag) => [String(asNode(tag).name), tag]));
  for (const [place, was, now] of survey("Tag", tagsOf)) compareRest(place, asNode(was), asNode(now), []);

  for (const [place, was, now] of survey("Permission", ({ document }) => entriesOf(document["x-permissions"]))) {
    compareRest(place, { description: was }, { description: now }, []);
  }

  const schemesOf = ({ document }: Contract): Map<string, unknown> =>
    entriesOf(asNode(document.components).securitySchemes);
  for (const [place, was, now] of survey("Security scheme", schemesOf, "access")) {
    for (const [key, old, current] of pairUp(entriesOf(was), entriesOf(now))) {
      if (isSame(old, current)) continue;
      report(place, WORDING.includes(key) ? "wording" : "tightened", describeSetting(key, old, current));
    }
  }

  const limitsOf = ({ document }: Contract): Map<string, unknown> => entriesOf(document["x-rate-limits"]);
  for (const [name, was, now] of pairUp(limitsOf(before), limitsOf(after))) {
    const list = { ...root, subject: "Rate limits", part: code(name) };
    if (was === undefined) report(list, "addition", `is new: ${describeLimit(asNode(now))}`);
    else if (now === undefined) report(list, "compatible", "was removed");
    else compareLimits(inShared(root, `Rate limit ${code(name)}`), asNode(was), asNode(now));
  }
}

/** Whatever is neither an operation nor an entry of a catalogue. */
function compareFrame(root: Place, before: Node, after: Node): void {
  compareRest(root, before, after, SECTIONS);
  const [was, now] = [asNode(before.info), asNode(after.info)];
  if (!isSame(was.version, now.version))
    report(root, "compatible", describeSetting("version", was.version, now.version));
  compareRest(root, was, now, ["version"]);
  const understood = ["schemas", "securitySchemes", ...INLINED_COMPONENTS];
  compareRest({ ...root, part: code("components") }, asNode(before.components), asNode(after.components), understood);
  for (const section of ["paths", "webhooks"]) {
    for (const [path, old, current] of pairUp(entriesOf(before[section]), entriesOf(after[section]))) {
      compareRest({ ...root, part: code(path) }, asNode(old), asNode(current), METHODS);
    }
  }
}
