// Which blocks of the program's functions a search has to reach, and which ways between them.
import type { Instrumented, Point } from "./instrument.js";

export interface Demands {
  /** The blocks that only a failed assertion, the end of the process or an unnamed value of an enum leads to. */
  optional: Set<number>;
  /** The functions that only those blocks call. */
  optionalCalls: string[];
  ways: Instrumented["ways"];
}

type Block = Instrumented["blocks"][number];

/** The blocks from which every path ends in a failed assertion or with the process. */
function doomedIn({ blocks }: Instrumented, doomedFunctions: ReadonlySet<string>): Set<Block> {
  const doomed = new Set<Block>();
  const isDoomed = ({ canLeave, sound, calls }: Block): boolean =>
    calls.some((name) => doomedFunctions.has(name)) ||
    (!canLeave && sound.every((to) => doomed.has(blocks[to] as Block)));
  for (let before = -1; doomed.size > before; ) {
    before = doomed.size;
    for (const block of blocks.toReversed()) if (isDoomed(block)) doomed.add(block);
  }
  return doomed;
}

/** Those that can only fail, such as a program's own `Fatal`. */
export function doomedAmong(functions: readonly Instrumented[]): Set<string> {
  const doomed = new Set<string>();
  for (let before = -1; doomed.size > before; ) {
    before = doomed.size;
    for (const each of functions) if (doomedIn(each, doomed).has(each.blocks[0] as Block)) doomed.add(each.symbol);
  }
  return doomed;
}

function reachable(blocks: readonly Block[], nextOf: (from: number) => number[]): Set<number> {
  const all = new Set(blocks.flatMap(({ catches }, at) => (at === 0 || catches ? at : [])));
  for (const from of all) for (const to of nextOf(from)) all.add(to);
  return all;
}

/** `isUnnamed` says whether only an unnamed value of an enum leads from a jump to a block. */
export function demandsOn(
  own: Instrumented,
  doomedFunctions: ReadonlySet<string>,
  isUnnamed: (jump: Point, block: Point) => boolean,
): Demands {
  const { blocks, ways } = own;
  const blockAt = (at: number): Block => blocks[at] as Block;
  const doomed = doomedIn(own, doomedFunctions);
  const unnamed = ways.filter(({ point, to }) => isUnnamed(point, blockAt(to).point ?? point));
  const openFrom = (from: number): number[] =>
    blockAt(from).sound.filter(
      (to) => !doomed.has(blockAt(to)) && !unnamed.some((way) => way.from === from && way.to === to),
    );
  const required = new Set([...reachable(blocks, openFrom)].filter((at) => !doomed.has(blockAt(at))));
  const optional = [...reachable(blocks, (from) => blockAt(from).next)].filter((at) => !required.has(at)).map(blockAt);
  const needed = new Set([...required].flatMap((at) => blockAt(at).calls));
  // The code that cleans up after an exception has the same lines, and no jump leads to it.
  const cleanUp = optional.length > 0 ? blocks.filter((_, at) => !required.has(at)) : [];
  return {
    optional: new Set(cleanUp.map(({ number }) => number)),
    optionalCalls: optional.flatMap(({ calls }) => calls).filter((name) => !needed.has(name)),
    ways: ways.filter(({ from, to }) => required.has(from) && openFrom(from).length > 1 && openFrom(from).includes(to)),
  };
}
