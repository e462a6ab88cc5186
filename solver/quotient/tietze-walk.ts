import { rootOf } from "./letters.ts";
import { inRotations } from "./rotations.ts";
import type { Random } from "./shortening.ts";
import { abbreviated, descent, type Stage, totalLength, withOneShortened, withRootsNamed } from "./tietze-moves.ts";

/** The walk ends after this many steps without a record. */
const PATIENCE = 200;
/** It does not go on from a presentation that weighs this many times the record. */
const TOLERANCE = 1.5;
/** Relators whose roots have at most this many letters in all are cheap enough as they are. */
const LONG_PRESENTATION = 50;
/** A third generator makes a basis so dear that one walk pays from this length on: it may be there for nothing. */
const LONG_WITH_THREE_GENERATORS = 24;

export const descended = (start: Stage, random?: Random): Stage => [...descent(start, random)].at(-1) ?? start;

export const weight = ({ relators, kept }: Stage): number => totalLength(relators) * 3 ** kept.length;

const lengthOfRoots = ({ relators }: Stage): number => totalLength(relators.map(rootOf));

export const isLong = (stage: Stage): boolean => lengthOfRoots(stage) > LONG_PRESENTATION;

export const isWorthShortening = (stage: Stage): boolean =>
  lengthOfRoots(stage) > (stage.kept.length > 2 ? LONG_WITH_THREE_GENERATORS : LONG_PRESENTATION);

/** The ever lighter presentations on a walk out of a local minimum. Rewriting frees some walks and traps others. */
export function* walk(start: Stage, random: Random, rewrites: boolean): Generator<Stage> {
  let [best, current] = [start, start];
  yield start;
  for (let failures = 0; failures < PATIENCE && isWorthShortening(best); failures++) {
    let next = current;
    if (random(100) < 25) next = withOneShortened(next, random(next.relators.length));
    if (random(100) < 50) next = withRootsNamed(next, random);
    if (rewrites && random(100) < 35) next = inRotations(withRootsNamed(next, random));
    if (random(100) < 70) next = abbreviated(next, 2 + random(10), random);
    next = descended(next, random);
    if (weight(next) < TOLERANCE * weight(best)) current = next;
    if (weight(next) >= weight(best)) continue;
    [best, failures] = [next, -1];
    yield best;
  }
}
