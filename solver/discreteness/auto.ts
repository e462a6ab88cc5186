import { FuchsianError, unlessLimit } from "../arithmetic/errors.ts";
import type { Matrix } from "../arithmetic/matrix.ts";
import { dirichlet, dirichletWithin } from "./dirichlet/index.ts";
import { onFewerGenerators } from "./fewer-generators.ts";
import { nielsen } from "./nielsen/index.ts";
import { quickMembership } from "./quick-membership.ts";
import type { Decision, Discrete, GeneratedGroup, SignedWord, Verdict } from "./route.ts";
import { paysToReduce } from "./sizes.ts";
import { twoGenerator } from "./two-generator/index.ts";

/** The share of the limit on digits that the polygon gets before the traces are tried. */
const FIRST_SHARE = 1 / 1000;

/** From this many bits in a generator, summed over its coefficients, a pair's polygon costs more than a short word. */
const LARGE_GENERATOR = 60;

/** What will be asked of the group if it is discrete. */
export interface Plans {
  readonly elements: readonly Matrix[];
  readonly polygon: boolean;
}

/**
 * The fastest route that applies. Traces recognise a pair soonest, and the polygon finds long words soonest. But a very
 * short geodesic makes the polygon's sides high powers of an element, which only the trace algorithm does without.
 */
export function auto(group: GeneratedGroup, plans: Plans): Decision {
  let fallback: Decision | undefined;
  const thorough = (): Decision => {
    if (fallback) return fallback;
    const verdict = onFewerGenerators(group, 2, twoGenerator);
    fallback = verdict ? { method: "two-generator", verdict } : byPolygonOrReduction(group, plans);
    return fallback;
  };
  const firstTry = (): Decision => ({ method: "dirichlet", verdict: dirichletWithin(group, FIRST_SHARE) });
  const startsThoroughly = suitsTraces(group, plans) || paysToReduce(group.generators);
  const { method, verdict } = startsThoroughly ? thorough() : unlessLimit(firstTry, thorough);
  if (!verdict.discrete) return { method, verdict };
  const thoroughly = (matrix: Matrix): SignedWord | undefined => {
    const express: Discrete["express"] = (rest) => (thorough().verdict as Discrete).express(rest);
    return quickMembership(group, verdict.signature, matrix, express, method === "nielsen");
  };
  if (fallback) return { method, verdict: { ...verdict, express: thoroughly } };
  return { method, verdict: { ...verdict, express: orAtLimit(verdict.express, thoroughly) } };
}

/** The word is wrapped, since `unlessLimit` would take a bare undefined for no answer. */
const orAtLimit =
  (first: Discrete["express"], second: Discrete["express"]): Discrete["express"] =>
  (matrix) =>
    unlessLimit(
      () => ({ found: first(matrix) }),
      () => ({ found: second(matrix) }),
    ).found;

/**
 * Beside a very short geodesic a reduced set holds a few high powers, and the polygon hundreds. So if the polygon is not
 * asked for, it comes first only for the sake of long words. Each route stands in where the other reaches a limit.
 */
function byPolygonOrReduction(group: GeneratedGroup, { elements, polygon }: Plans): Decision {
  let known: Verdict | undefined;
  const byPolygon = (): Decision => {
    known ??= dirichlet(group);
    return { method: "dirichlet", verdict: known };
  };
  if (polygon) return byPolygon();
  const suitsReduction = size(elements) < size(group.generators) && paysToReduce(group.generators);
  if (!suitsReduction) return unlessLimit(byPolygon, () => byReduction(group));
  const { method, verdict } = byReduction(group) ?? byPolygon();
  if (known || !verdict.discrete) return { method, verdict };
  const express = orAtLimit(verdict.express, (matrix) => (byPolygon().verdict as Discrete).express(matrix));
  return { method, verdict: { ...verdict, express } };
}

/** Undefined for a group with torsion, and at a limit. */
function byReduction(group: GeneratedGroup): Decision | undefined {
  try {
    return { method: "nielsen", verdict: nielsen(group) };
  } catch (error) {
    if (error instanceof FuchsianError && (error.code === "limit" || error.code === "unsupported")) return undefined;
    throw error;
  }
}

const size = (matrices: readonly Matrix[]): number => matrices.reduce((sum, matrix) => sum + matrix.bits(), 0);

function suitsTraces({ field, generators }: GeneratedGroup, { elements, polygon }: Plans): boolean {
  if (generators.length > 2 || polygon) return false;
  const isLarge = size(generators) * field.degree > 2 * LARGE_GENERATOR;
  return elements.length === 0 || (isLarge && size(elements) < size(generators));
}
