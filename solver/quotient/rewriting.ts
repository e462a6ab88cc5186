import { spend } from "./groebner/effort.ts";
import { cyclicallyReduced, type Letters, rotated } from "./letters.ts";

/** The completion stops at this many rules. A longer one that it lacks is seldom met in a word. */
const MOST_RULES = 120;

/** A longer relator is rewritten, and gives no rules. */
const LONGEST_RULE = 60;

export const isShortEnoughForRules = ({ length }: Letters): boolean => length <= LONGEST_RULE;

/** Two words for one element. In a rule, the second comes first in the shortlex order. */
type Equation = readonly [left: Letters, right: Letters];

/** The left sides of the rules, read from their ends. */
interface Suffixes {
  readonly before: (Suffixes | undefined)[];
  rule?: Equation;
}

/**
 * The first rules of the Knuth–Bendix completion of some relators. They shorten a word where Dehn's algorithm is stuck,
 * as it soon is in a triangle group. Each is a consequence of the relators, so an incomplete system does no harm.
 */
export class RewritingSystem {
  readonly #rules = new Map<Equation, Suffixes>();
  readonly #suffixes: Suffixes = { before: [] };
  /** The equations that may yet give a rule, by their lengths. */
  readonly #pending: Equation[][] = [];

  constructor(relators: readonly Letters[]) {
    for (const letter of new Set(relators.flat())) {
      for (const first of [letter, letter ^ 1]) this.#note([[first, first ^ 1], []]);
    }
    for (const relator of relators) this.#note([relator, []]);
    while (this.#rules.size < MOST_RULES) {
      const equation = this.#pending.find((list) => list?.length > 0)?.pop();
      if (!equation) break;
      const [right, left] = equation.map((side) => this.reduce(side)).sort(compareShortlex);
      if (compareShortlex(right, left) !== 0) this.#add([left, right]);
    }
  }

  /** A word for the same element, to which no rule applies. */
  reduce(word: Letters): Letters {
    const done: number[] = [];
    const ahead = word.toReversed();
    let steps = 0;
    for (let letter = ahead.pop(); letter !== undefined; letter = ahead.pop(), steps++) {
      done.push(letter);
      let node: Suffixes | undefined = this.#suffixes;
      for (let place = done.length - 1; node && !node.rule; place--)
        node = place < 0 ? undefined : node.before[done[place]];
      if (!node?.rule) continue;
      const [left, right] = node.rule;
      done.length -= left.length;
      for (let place = right.length - 1; place >= 0; place--) ahead.push(right[place]);
    }
    spend(10 * steps + 20);
    return done;
  }

  /** A word for a conjugate element. Turned by half, its ends meet where the rules see them. */
  reduceCyclically(word: Letters): Letters {
    const pass = (letters: Letters): Letters => cyclicallyReduced(this.reduce(rotated(letters, letters.length >> 1)));
    let [last, next] = [word, pass(pass(word))];
    while (next.length < last.length) [last, next] = [next, pass(next)];
    return last;
  }

  #note(equation: Equation): void {
    const length = equation[0].length + equation[1].length;
    this.#pending[length] ??= [];
    this.#pending[length].push(equation);
  }

  #add(rule: Equation): void {
    let node = this.#suffixes;
    for (const letter of rule[0].toReversed()) node = node.before[letter] ??= { before: [] };
    node.rule = rule;
    for (const [other, place] of this.#rules) {
      if (!other[0].some((_, start) => agreement(other[0], start, rule[0]) === rule[0].length)) continue;
      place.rule = undefined;
      this.#rules.delete(other);
      this.#note(other);
    }
    this.#rules.set(rule, node);
    for (const other of this.#rules.keys()) {
      this.#noteOverlaps(rule, other);
      if (other !== rule) this.#noteOverlaps(other, rule);
    }
  }

  /** Where the end of one left side is the start of another, their union can be rewritten in two ways. */
  #noteOverlaps([first, firstValue]: Equation, [second, secondValue]: Equation): void {
    spend(10 * first.length);
    for (let start = 1; start < first.length; start++) {
      const shared = first.length - start;
      if (agreement(first, start, second) < shared) continue;
      spend(20 * (first.length + second.length));
      this.#note([firstValue.concat(second.slice(shared)), first.slice(0, start).concat(secondValue)]);
    }
  }
}

/** For how many letters the second word agrees with the first from this place on. */
function agreement(word: Letters, start: number, other: Letters): number {
  let count = 0;
  while (count < other.length && word[start + count] === other[count]) count++;
  return count;
}

function compareShortlex(x: Letters, y: Letters): number {
  const same = agreement(x, 0, y);
  return x.length - y.length || (same === x.length ? 0 : x[same] - y[same]);
}
