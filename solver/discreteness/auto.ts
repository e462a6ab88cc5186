import { FuchsianError, unlessLimit } from "../arithmetic/errors.ts";
import type { Matrix } from "../arithmetic/matrix.ts";
import { dirichlet, dirichletWithin } from "./dirichlet/index.ts";
import { onFewerGenerators } from "./fewer-generators.ts";
import { nielsen } from "./nielsen/index.ts";
import { quickMembership } from "./quick-membership.ts";
import type { Decision, Discrete, GeneratedGroup, SignedWord } from "./route.ts";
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
    fallback = verdict ? { method: "two-generator", verdict } : byPolygon(group, plans);
    return fallback;
  };
  const firstTry = (): Decision => ({ method: "dirichlet", verdict: dirichletWithin(group, FIRST_SHARE) });
  const startsThoroughly = suitsTraces(group, plans) || paysToReduce(group.generators);
  const { method, verdict } = startsThoroughly ? thorough() : unlessLimit(firstTry, thorough);
  if (!verdict.discrete) return { method, verdict };
  const thoroughly = (matrix: Matrix): SignedWord | undefined => {
    const quick = quickMembership(group, verdict.signature, matrix);
    return quick ? quick.found : (thorough().verdict as Discrete).express(matrix);
  };
  if (fallback) return { method, verdict: { ...verdict, express: thoroughly } };
  const express = (matrix: Matrix): SignedWord | undefined => {
    // The word is wrapped, since `unlessLimit` would take a bare undefined for no answer.
    const by = (find: Discrete["express"]) => () => ({ found: find(matrix) });
    return unlessLimit(by(verdict.express), by(thoroughly)).found;
  };
  return { method, verdict: { ...verdict, express } };
}

/** Where the polygon reaches a limit and is not asked for, a torsion-free group may still be reduced. */
function byPolygon(group: GeneratedGroup, { polygon }: Plans): Decision {
  const byReduction = (): Decision | undefined => {
    try {
      return polygon ? undefined : { method: "nielsen", verdict: nielsen(group) };
    } catch (error) {
      if (error instanceof FuchsianError && (error.code === "limit" || error.code === "unsupported")) return undefined;
      throw error;
    }
  };
  return unlessLimit((): Decision => ({ method: "dirichlet", verdict: dirichlet(group) }), byReduction);
}

function suitsTraces({ field, generators }: GeneratedGroup, { elements, polygon }: Plans): boolean {
  if (generators.length > 2 || polygon) return false;
  const size = (matrices: readonly Matrix[]): number => matrices.reduce((sum, matrix) => sum + matrix.bits(), 0);
  const isLarge = size(generators) * field.degree > 2 * LARGE_GENERATOR;
  return elements.length === 0 || (isLarge && size(elements) < size(generators));
}
