import { byName, columnKey } from "../columns.ts";
import { type Field, type Fields, isBlank, isNested, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { shownKey } from "../redaction.ts";
import { narrower, pairOf, type Scope, scopeOf } from "./containers.ts";

/** A value anywhere in a record. The items of a list have the list's name, and a pair has its own. */
export interface Node {
  name: string;
  key: string;
  value: unknown;
  path: string;
  /** That of the objects around it. */
  scope: Scope;
  /** Their names, each with a dot after it. */
  above: string;
  isInList: boolean;
  parent: Node | undefined;
  /** The column that it is, or stands in. */
  field: Field;
  isGone: boolean;
  /** Its key in the parent, or the item there that holds it. */
  slot: unknown;
}

export const MAX_DEPTH = 12;

/** A flattened record has columns such as `local.email`. */
const splitName = byName((whole) => {
  const outer = whole.split(".").filter((name) => !/^\d*$/.test(name));
  const name = outer.pop() ?? whole;
  const scope = outer.map(scopeOf).reduce(narrower, "own");
  return {
    name,
    key: columnKey(name),
    scope,
    above: outer.map((name) => `${name}.`).join(""),
    isInList: /\.\d+\.|\]/.test(whole),
  };
});

/** Whatever is not an ordinary column, from the outside in. */
export function findNodes(fields: Fields): Node[] {
  const nodes: Node[] = [];

  // Each node is written out in full, and in one order. With a spread, this file takes a fifth of an import's time.
  function visit(parent: Node, depth: number): void {
    nodes.push(parent);
    const { value: outer, field } = parent;
    if (!isNested(outer) || depth >= MAX_DEPTH) return;
    const [scope, above] = [narrower(parent.scope, scopeOf(parent.name)), `${parent.above}${parent.name}.`];

    function visitMember(holder: Values, at: string, name: string, slot: unknown): void {
      if (isBlank(holder[at])) return;
      // JSON inside text can hold a hash or a ban too.
      if (typeof holder[at] === "string") holder[at] = unpack(holder[at]);
      const [key, value, path, { isInList }] = [
        columnKey(name),
        holder[at],
        `${parent.path}.${shownKey(name)}`,
        parent,
      ];
      visit({ name, key, value, path, scope, above, isInList, parent, field, isGone: false, slot }, depth + 1);
    }

    function visitItem(value: unknown): void {
      const { name, key, scope, above } = parent;
      const path = `${parent.path}[]`;
      visit(
        { name, key, value, path, scope, above, isInList: true, parent, field, isGone: false, slot: value },
        depth + 1,
      );
    }

    if (!Array.isArray(outer)) for (const name of Object.keys(outer)) visitMember(outer, name, name, name);
    else {
      for (const item of outer) {
        const pair = pairOf(item);
        if (pair) visitMember(item as Values, pair.valueKey, pair.name, item);
        else visitItem(item);
      }
    }
  }

  for (const field of fields.rest()) {
    if (field.isData || (field.column && field.column !== "metadata")) continue;
    field.value = unpack(field.value);
    const { name, key, scope, above, isInList } = splitName(field.name);
    const { value, path = field.name } = field;
    visit(
      { name, key, value, path, scope, above, isInList, parent: undefined, field, isGone: false, slot: undefined },
      0,
    );
  }
  return nodes;
}

export function isPresent(node: Node | undefined): boolean {
  return !node || (!node.isGone && isPresent(node.parent));
}

/** Takes it out of the record, with the objects that this leaves empty. Without a fate, its new column will have one. */
export function take(fields: Fields, node: Node, fate?: string): void {
  if (fate) mark(fields, node, fate);
  for (let at: Node | undefined = node; at && !at.isGone && (at === node || isBlank(at.value)); at = at.parent) {
    const outer = at.parent?.value;
    if (Array.isArray(outer)) outer.splice(outer.indexOf(at.slot), 1);
    else if (isObject(outer)) delete outer[at.slot as string];
    else fields.remove(at.field);
    at.isGone = true;
  }
}

/** Tells the report that it was read. */
export function mark(fields: Fields, { path }: Node, fate: string): void {
  fields.note(path, fate);
}
