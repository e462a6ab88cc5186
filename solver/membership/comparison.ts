import { Algebraic } from "../arithmetic/algebraic.ts";
import { checkpoint } from "../arithmetic/budget.ts";
import { invariant } from "../arithmetic/errors.ts";
import { abs } from "../arithmetic/integer.ts";
import { Matrix } from "../arithmetic/matrix.ts";
import type { Domain } from "../discreteness/dirichlet/domain.ts";
import { domainOf } from "../discreteness/dirichlet/index.ts";
import { exponentOf } from "../discreteness/elementary/cyclic.ts";
import { axialGroup } from "../discreteness/elementary/index.ts";
import type { Discrete, GeneratedGroup } from "../discreteness/route.ts";
import { coreArea } from "../plane/signature.ts";
import { walk } from "../plane/walk.ts";
import { GroupElement } from "../words/element.ts";
import { wordFor } from "./word-for.ts";

export interface DiscreteGroup {
  readonly group: GeneratedGroup;
  readonly verdict: Discrete;
}

export const contains = ({ group, verdict }: DiscreteGroup, other: GeneratedGroup): boolean =>
  other.generators.every((matrix) => wordFor(group, verdict, matrix) !== undefined);

/** The index of a subgroup in a discrete group; undefined if it is infinite. */
export function indexIn(whole: DiscreteGroup, part: DiscreteGroup): bigint | undefined {
  const index = projectiveIndex(whole, part);
  const losesSign = whole.group.ambient === "SL2" && whole.verdict.minusIdentity && !part.verdict.minusIdentity;
  return index !== undefined && losesSign ? 2n * index : index;
}

/** A finite index multiplies the Euler characteristic, which leaves one candidate unless that is 0. */
function projectiveIndex(whole: DiscreteGroup, part: DiscreteGroup): bigint | undefined {
  const [large, small] = [coreArea(whole.verdict.signature), coreArea(part.verdict.signature)];
  if (large.numerator === 0n) return axialIndex(whole.group, part.group);
  const [top, bottom] = [small.numerator * large.denominator, small.denominator * large.numerator];
  if (top % bottom !== 0n || top / bottom <= 0n) return undefined;
  const candidate = top / bottom;
  if (large.numerator < 0n) return candidate;
  if (whole.verdict.signature.funnels === 0) return part.verdict.signature.funnels === 0 ? candidate : undefined;
  return hasAtMostCosets(whole.group, part, candidate) ? candidate : undefined;
}

function axialIndex(whole: GeneratedGroup, part: GeneratedGroup): bigint | undefined {
  const [large, small] = [whole, part].map(({ generators }) => axialGroup(GroupElement.generators(generators)));
  if (!large || !small) return undefined;
  const exponent = exponentOf(small.translation.matrix, large.translation.matrix);
  invariant(exponent, "the translations of a subgroup are powers of the group's");
  return abs(exponent) * (large.halfTurn && !small.halfTurn ? 2n : 1n);
}

/** Up to this index, comparing each pair of cosets costs less than a polygon that is not yet there. */
const FEW_COSETS = 12n;

/** A matrix of a right coset, with a key that all of that coset's share. */
type Labelling = (matrix: Matrix) => { key: string; rest: Matrix };

/** Enumerates the right cosets. Only those with the same key need to be compared. */
function hasAtMostCosets(whole: GeneratedGroup, part: DiscreteGroup, bound: bigint): boolean {
  const domain = part.verdict.domain ?? (bound > FEW_COSETS ? domainOf(part.group) : undefined);
  const label: Labelling = domain ? byDistance(domain) : (rest) => ({ key: "", rest });
  const byKey = new Map<string, Matrix[]>();
  const cosets: Matrix[] = [];
  const visit = (matrix: Matrix): void => {
    checkpoint();
    const { key, rest } = label(matrix);
    const rivals = byKey.get(key) ?? [];
    if (rivals.some((rival) => part.verdict.express(rest.multiply(rival.inverse())))) return;
    byKey.set(key, [...rivals, rest]);
    cosets.push(rest);
  };
  visit(Matrix.identity(whole.field));
  for (const coset of cosets) {
    for (const matrix of whole.generators) visit(coset.multiply(matrix));
    if (cosets.length > bound) return false;
  }
  return true;
}

/** The key is how near the coset's orbit comes to the base point. */
const byDistance =
  ({ polygon }: Domain): Labelling =>
  (matrix) => {
    const { field } = matrix;
    const { rest } = walk(polygon, matrix);
    const distance = Algebraic.of(field, polygon.frame.image(rest).t).divide(Algebraic.of(field, rest.determinant));
    return { key: `${distance.numerator}/${distance.denominator}`, rest };
  };
