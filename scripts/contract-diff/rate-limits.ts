import { compareRest, inShared, type Place, report } from "./change.ts";
import type { Contract } from "./contract.ts";
import { asNode, entriesOf, isSame, type Node } from "./node.ts";
import { all, code } from "./text.ts";

const COUNTERS = { perAddress: "per address", perSession: "per session", perKey: "per API key" };

export function limitOf({ document }: Contract, name: string): Node {
  return asNode(entriesOf(document["x-rate-limits"]).get(name));
}

export function describeLimit(limit: Node): string {
  const counts = Object.entries(COUNTERS).flatMap(([key, unit]) =>
    key in limit ? `${Number(limit[key])} ${unit}` : [],
  );
  return counts.length === 0 ? "no limit" : `${all(counts)} in ${Number(limit.windowSeconds)} s`;
}

export function compareLimits(place: Place, before: Node, after: Node): void {
  const [was, now] = [describeLimit(before), describeLimit(after)];
  if (was !== now) reportShift(place, before, after, `changed from ${was} to ${now}`);
  compareRest(place, before, after, ["windowSeconds", ...Object.keys(COUNTERS)]);
}

export function compareRateLimit(place: Place, before: Contract, was: string, after: Contract, now: string): void {
  const [old, current] = [limitOf(before, was), limitOf(after, now)];
  if (was === now) {
    if (!isSame(old, current)) compareLimits(inShared(place, `Rate limit ${code(now)}`), old, current);
    return;
  }
  const move = `from ${code(was)} (${describeLimit(old)}) to ${code(now)} (${describeLimit(current)})`;
  reportShift(place, old, current, `moved its rate limit ${move}`);
}

/** A limit can move both ways at once. Another class with the same numbers is looser too: it has other counters. */
function reportShift(place: Place, before: Node, after: Node, predicate: string): void {
  const tightens = isTighter(before, after);
  if (tightens) report(place, "tightened", predicate);
  if (!tightens || isTighter(after, before)) report(place, "loosened", predicate);
}

/** A smaller burst or a slower steady rate, on any counter, refuses traffic that used to pass. */
function isTighter(before: Node, after: Node): boolean {
  return Object.keys(COUNTERS).some((key) => {
    const [was, now] = [allowanceOf(before, key), allowanceOf(after, key)];
    if (now === Number.POSITIVE_INFINITY) return false;
    return now < was || now / Number(after.windowSeconds) < was / Number(before.windowSeconds);
  });
}

/** A class without `perKey` counts a key's requests by their address. */
function allowanceOf(limit: Node, counter: string): number {
  return Number(limit[counter] ?? (counter === "perKey" ? limit.perAddress : undefined) ?? Number.POSITIVE_INFINITY);
}
