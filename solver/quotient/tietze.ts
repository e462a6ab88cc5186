import { evaluator, wordGroup } from "../words/evaluate.ts";
import { generator, type Word } from "../words/word.ts";
import { gluingsOf } from "./gluing.ts";
import { attempt } from "./groebner/effort.ts";
import { scramble } from "./groebner/monomials.ts";
import { relatorLettersOf, wordOfLetters } from "./letters.ts";
import type { Presentation } from "./presentation.ts";
import { inRotations } from "./rotations.ts";
import { type Random, tidy } from "./shortening.ts";
import { inSubwords } from "./subwords.ts";
import { descent, type Stage, withAllEliminated } from "./tietze-moves.ts";
import { descended, isLong, isWorthShortening, walk, weight } from "./tietze-walk.ts";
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
/** A gluing that goes wrong uses all of it; one that goes right folds each letter in. */
const effortForGluing = (letters: number): number => 6e7 + 1e4 * letters;
export const NO_SEARCH: Search = { effort: 0, rounds: [0, 0] };
const QUICK_SEARCH: Search = { effort: 8e8, rounds: [0, 1] };
export const THOROUGH_SEARCH: Search = { effort: 4e9, rounds: [1, 50] };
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

function changed(start: Stage, step: (stage: Stage) => Stage): Stage | undefined {
  const next = step(start);
  return next === start ? undefined : next;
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
