/**
 * Nielsen moves that make matrices shorter to write. Unlike the distance that an element moves a point, that size is
 * not reduced by high powers of a short translation.
 */
import { checkpoint } from "../arithmetic/budget.ts";
import type { Matrix } from "../arithmetic/matrix.ts";
import { GroupElement } from "../words/element.ts";

/** The search is cubic in the number of generators, so it is not tried on more. */
export const MOST_GENERATORS = 12;

/** A translation is very short here if tr² − 4, about the square of its length, is below the reciprocal of this. */
const SHORTNESS = 256n;

/**
 * Beside a very short geodesic a generator's way winds round it at every letter, through numbers of thousands of
 * digits. These moves take the letters off for less.
 */
export const paysToReduce = (generators: readonly Matrix[]): boolean =>
  generators.length > 2 && generators.length <= MOST_GENERATORS && generators.some(isVeryShort);

function isVeryShort(matrix: Matrix): boolean {
  const { field, determinant } = matrix;
  if (matrix.kind() !== "hyperbolic") return false;
  return field.sign(field.subtract(field.scale(matrix.discriminant(), SHORTNESS), determinant)) < 0;
}

const size = ({ matrix }: GroupElement): number => (matrix.centralSign() === 0 ? matrix.bits() : 0);

/** The element times one or two of the others, if that makes it shorter. */
export function shortened(element: GroupElement, others: readonly GroupElement[]): GroupElement | undefined {
  checkpoint();
  if (size(element) === 0) return undefined;
  const letters = others.filter((other) => size(other) > 0).flatMap((other) => [other, other.inverse()]);
  const neighbours = (x: GroupElement) => letters.flatMap((letter) => [x.multiply(letter), letter.multiply(x)]);
  const isShorter = (candidate: GroupElement): boolean => size(candidate) < size(element);
  const near = neighbours(element);
  return (near.some(isShorter) ? near : near.flatMap(neighbours).filter(isShorter))
    .sort((x, y) => size(x) - size(y))
    .at(0);
}

const reduced = new WeakMap<readonly Matrix[], readonly GroupElement[]>();

/** Generators of the same group, none of which the others shorten. */
export function reduceSizes(generators: readonly Matrix[]): readonly GroupElement[] {
  const known = reduced.get(generators);
  if (known) return known;
  const elements = GroupElement.generators(generators);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [index, element] of elements.entries()) {
      const shorter = shortened(element, elements.toSpliced(index, 1));
      elements[index] = shorter ?? element;
      hasChanged ||= shorter !== undefined;
    }
  }
  reduced.set(generators, elements);
  return elements;
}
