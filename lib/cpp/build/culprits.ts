// Finds those of many things that have an effect, with far fewer trials than there are things.
import { inParallel } from "../../toolchain/commands.js";

/**
 * All of them, and for each bit of their numbers those that have it and those that do not. So for any two things, one
 * group has both, and one has the first alone, in case the second undoes it.
 */
function groupsOf<T>(all: readonly T[]): T[][] {
  const bits = Array.from({ length: Math.ceil(Math.log2(all.length)) }, (_, bit) => bit);
  return [
    [...all],
    ...bits.flatMap((bit) => [0, 1].map((value) => all.filter((_, at) => ((at >> bit) & 1) === value))),
  ];
}

/** The fewest of a group that still have an effect, together with `kept`. */
async function narrowed<T>(group: T[], kept: T[], hasEffect: (group: T[]) => Promise<boolean>): Promise<T[]> {
  if (group.length === 1) return group;
  const halves = [group.slice(0, group.length >> 1), group.slice(group.length >> 1)] as [T[], T[]];
  const enough = halves[(await inParallel(halves, (half) => hasEffect([...kept, ...half]))).indexOf(true)];
  if (enough) return narrowed(enough, kept, hasEffect);
  const first = await narrowed(halves[0], [...kept, ...halves[1]], hasEffect);
  return [...first, ...(await narrowed(halves[1], [...kept, ...first], hasEffect))];
}

/** Each result is one thing that has an effect, or several that have one only together. */
export async function* culpritsAmong<T>(
  all: readonly T[],
  hasEffect: (group: T[]) => Promise<boolean>,
): AsyncGenerator<T[]> {
  for (let open = all; open.length > 0; ) {
    const [whole = [], ...parts] = groupsOf(open);
    const group = (await hasEffect(whole)) ? whole : parts[(await inParallel(parts, hasEffect)).indexOf(true)];
    if (!group) return;
    const culprits = await narrowed(group, [], hasEffect);
    yield culprits;
    open = open.filter((each) => !culprits.includes(each));
  }
}
