import { evaluator, wordGroup } from "../words/evaluate.ts";
import { generator, type Word } from "../words/word.ts";
import { gluingsOf } from "./gluing.ts";
import { attempt } from "./groebner/effort.ts";
import { scramble } from "./groebner/monomials.ts";
import { relatorLettersOf, rootOf, wordOfLetters } from "./letters.ts";
import type { Presentation } from "./presentation.ts";
import { inRotations } from "./rotations.ts";
import { type Random, tidy } from "./shortening.ts";
import { inSubwords } from "./subwords.ts";
import {
  abbreviated,
  descent,
  type Stage,
  totalLength,
  withAllEliminated,
  withOneShortened,
  withRootsNamed,
} from "./tietze-moves.ts";
import { MOST_GENERATORS_FOR_TRACES } from "./traces.ts";

/** A presentation of the same group, and the isomorphism to it. */
export interface Simplification {
  readonly presentation: Presentation;
  readonly rewrite: (word: Word) => Word;
  /** Its inverse. */
  readonly restore: (word: Word) => Word;
  /** Whether the relators are still long, so that more effort might pay. */
  readonly isLong: boolean;
}

/** How long to look for short relators. Each round walks afresh. Its choices look random, but are always the same. */
interface Search {
  readonly effort: number;
  readonly rounds: readonly [from: number, to: number];
}

const EFFORT_FOR_DESCENT = 2e8;
const EFFORT_FOR_SHORTCUT = 3e7;
const effortForGluing = (letters: number): number => 6e7 + 1e4 * letters;
export const NO_SEARCH: Search = { effort: 0, rounds: [0, 0] };
const QUICK_SEARCH: Search = { effort: 8e8, rounds: [0, 1] };
export const THOROUGH_SEARCH: Search = { effort: 4e9, rounds: [1, 50] };
/** The walk ends after this many steps without a record. */
const PATIENCE = 200;
/** It does not go on from a presentation that weighs this many times the record. */
const TOLERANCE = 1.5;
/** Relators whose roots have at most this many letters in all are cheap enough as they are. */
const LONG_PRESENTATION = 50;
/** A third generator makes a basis so dear that one walk pays from this length on: it may be there for nothing. */
const LONG_WITH_THREE_GENERATORS = 24;

/**
 * Shortens a presentation by Tietze moves. The universal ring belongs to the group and not to the presentation, so this
 * changes no answer; but the cost of a basis grows steeply with the generators and the lengths.
 */
export function simplify(presentation: Presentation, search: Search = QUICK_SEARCH): Simplification {
  const { rank, relators } = presentation;
  const kept = [...Array(rank).keys()];
  const spellings = relators.map(relatorLettersOf);
  const spelled = spellings.filter((letters) => letters !== undefined);
  let unspelled = relators.filter((_, place) => !spellings[place]);
  let best: Stage = { relators: tidy(spelled), originals: kept.map(generator), kept, moves: [] };
  attempt(EFFORT_FOR_DESCENT, () => {
    for (const stage of descent(best)) best = stage;
  });
  const mostGenerators = Math.max(best.kept.length, MOST_GENERATORS_FOR_TRACES);
  const hasLongRelators = (): boolean => unspelled.length > 0 || isWorthShortening(best);
  let seed = 0;
  const random: Random = (bound) => (scramble(++seed) >>> 0) % bound;
  const consider = (stage: Stage): void => {
    const isBetter = stage.kept.length <= mostGenerators && (unspelled.length > 0 || weight(stage) < weight(best));
    if (isBetter) [best, unspelled] = [stage, []];
  };
  const walkFrom = (start: Stage, round: number): void => {
    for (const stage of walk(start, random, round % 2 === 0)) consider(stage);
  };
  // A shortcut may lengthen the relators a great deal, and then leave very short ones.
  const tryShortcut = (shortcut: () => Stage | undefined, effort = EFFORT_FOR_SHORTCUT): void => {
    if (!hasLongRelators()) return;
    const stage = attempt(effort, () => {
      const next = shortcut();
      return next && descended(next);
    });
    if (stage && (unspelled.length === 0 || !isLong(stage))) consider(stage);
  };
  const tryShortcuts = (start: Stage | undefined): void => {
    if (!start) return;
    tryShortcut(() => changed(start, inRotations));
    const eliminated = hasLongRelators() && attempt(EFFORT_FOR_SHORTCUT, () => changed(start, withAllEliminated));
    if (!eliminated) return;
    tryShortcut(() => changed(eliminated, inRotations));
    tryShortcut(() => eliminated);
  };
  attempt(search.effort, () => {
    const inRoots = hasLongRelators() ? inSubwords(presentation, "roots") : undefined;
    const descendInRoots = (): void => {
      if (inRoots && hasLongRelators()) consider(descended(inRoots));
    };
    tryShortcuts(inRoots);
    attempt(EFFORT_FOR_SHORTCUT, descendInRoots);
    const named = hasLongRelators() ? inSubwords(presentation, "repeated") : undefined;
    const walkAfresh = (round: number): void => {
      if (named && hasLongRelators()) walkFrom(descended(named, round > 0 ? random : undefined), round);
      if (unspelled.length === 0) walkFrom(best, round);
    };
    tryShortcuts(named);
    attempt(EFFORT_FOR_SHORTCUT, () => walkAfresh(0));
    // Most descents and walks that succeed have done so by now, and in less time than a gluing takes to fail.
    const gluings = hasLongRelators() ? gluingsOf(presentation) : undefined;
    const tryGluing = (choices?: Random): void => {
      if (gluings) tryShortcut(() => inRotations(gluings.glue(choices)), effortForGluing(gluings.letters));
    };
    tryGluing();
    descendInRoots();
    for (let round = search.rounds[0]; round < search.rounds[1] && hasLongRelators(); round++) {
      if (round > 0) tryGluing(random);
      walkAfresh(round);
    }
  });
  return { ...isomorphism(best, unspelled), isLong: unspelled.length > 0 || isLong(best) };
}

const descended = (start: Stage, random?: Random): Stage => [...descent(start, random)].at(-1) ?? start;

function changed(start: Stage, step: (stage: Stage) => Stage): Stage | undefined {
  const next = step(start);
  return next === start ? undefined : next;
}

const weight = ({ relators, kept }: Stage): number => totalLength(relators) * 3 ** kept.length;

const lengthOfRoots = ({ relators }: Stage): number => totalLength(relators.map(rootOf));

const isLong = (stage: Stage): boolean => lengthOfRoots(stage) > LONG_PRESENTATION;

const isWorthShortening = (stage: Stage): boolean =>
  lengthOfRoots(stage) > (stage.kept.length > 2 ? LONG_WITH_THREE_GENERATORS : LONG_PRESENTATION);

/** The ever lighter presentations on a walk out of a local minimum. Rewriting frees some walks and traps others. */
function* walk(start: Stage, random: Random, rewrites: boolean): Generator<Stage> {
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

function isomorphism(stage: Stage, unspelled: readonly Word[]): Omit<Simplification, "isLong"> {
  const { relators, originals, kept, moves } = stage;
  const images: Word[] = [];
  for (const [place, index] of kept.entries()) images[index] = generator(place);
  const renumber = evaluator(wordGroup, [...images]);
  for (const { index, value } of moves.toReversed()) images[index] = evaluator(wordGroup, images)(wordOfLetters(value));
  const rewrite = evaluator(wordGroup, images);
  return {
    presentation: {
      rank: kept.length,
      relators: [...relators.map(wordOfLetters).map(renumber), ...unspelled.map(rewrite)],
    },
    rewrite,
    restore: evaluator(
      wordGroup,
      kept.map((index) => originals[index]),
    ),
  };
}
