import { gcdOfAll } from "../../solver/arithmetic/gcd.ts";
import { mod } from "../../solver/arithmetic/integer.ts";

interface Term {
  readonly exponents: readonly number[];
  readonly coefficient: bigint;
}

/** Terms in descending degree reverse lexicographic order. It stands for all its multiples by constants. */
export type PlainPolynomial = readonly Term[];

function compare(x: readonly number[], y: readonly number[]): number {
  let [degrees, last] = [0, 0];
  for (let index = 0; index < x.length; index++) {
    degrees += x[index] - y[index];
    last = y[index] - x[index] || last;
  }
  return degrees || last;
}

export const leadDivides = ([f]: PlainPolynomial, { exponents }: Term): boolean =>
  f.exponents.every((exponent, index) => exponent <= exponents[index]);

export const haveCoprimeLeads = ([f]: PlainPolynomial, [g]: PlainPolynomial): boolean =>
  f.exponents.every((exponent, index) => exponent === 0 || g.exponents[index] === 0);

/** Textbook polynomial division over Q or F_p, which shares nothing with the solver's engine. */
export class PlainRing {
  readonly #variables: readonly string[];
  readonly #characteristic: bigint;

  constructor(variables: readonly string[], characteristic: bigint) {
    this.#variables = variables;
    this.#characteristic = characteristic;
  }

  /** Reads an expanded polynomial such as `x^2*y-1/2`. */
  parse(text: string): PlainPolynomial {
    const fractions = text.split(/(?=[+-])/).map((term) => {
      const exponents = this.#variables.map(() => 0);
      let [numerator, denominator] = [term.startsWith("-") ? -1n : 1n, 1n];
      for (const factor of term.replace(/^[+-]/, "").split("*")) {
        const [base, second = "1"] = factor.split(/[/^]/);
        if (/^\d/.test(base)) [numerator, denominator] = [numerator * BigInt(base), BigInt(second)];
        else exponents[this.#variables.indexOf(base)] += Number(second);
      }
      return { exponents, numerator, denominator };
    });
    const common = [...new Set(fractions.map(({ denominator }) => denominator))].reduce((x, y) => x * y);
    return this.#collect(
      fractions.map(({ exponents, numerator, denominator }) => ({
        exponents,
        coefficient: (numerator * common) / denominator,
      })),
    );
  }

  sPolynomial(f: PlainPolynomial, g: PlainPolynomial): PlainPolynomial {
    const factor = f[0].exponents.map((exponent, index) => Math.max(0, g[0].exponents[index] - exponent));
    const multiple = times(f, factor, 1n);
    return this.#cancel(multiple, multiple[0], g);
  }

  remainder(f: PlainPolynomial, basis: readonly PlainPolynomial[]): PlainPolynomial {
    let rest = f;
    for (let place = 0; place < rest.length; ) {
      const divisor = basis.find((g) => leadDivides(g, rest[place]));
      if (divisor) rest = this.#cancel(rest, rest[place], divisor);
      else place++;
    }
    return rest;
  }

  areProportional(f: PlainPolynomial, g: PlainPolynomial): boolean {
    return compare(f[0].exponents, g[0].exponents) === 0 && this.sPolynomial(f, g).length === 0;
  }

  /** Removes a term of f by a multiple of g. */
  #cancel(f: PlainPolynomial, term: Term, g: PlainPolynomial): PlainPolynomial {
    const factor = term.exponents.map((exponent, index) => exponent - g[0].exponents[index]);
    const scaled = f.map(({ exponents, coefficient }) => ({ exponents, coefficient: coefficient * g[0].coefficient }));
    return this.#collect([...scaled, ...times(g, factor, -term.coefficient)]);
  }

  #collect(terms: readonly Term[]): PlainPolynomial {
    const sums: Term[] = [];
    for (const { exponents, coefficient } of terms.toSorted((x, y) => compare(y.exponents, x.exponents))) {
      const isRepeated = sums.length > 0 && compare(sums[sums.length - 1].exponents, exponents) === 0;
      sums.push({ exponents, coefficient: coefficient + (isRepeated ? (sums.pop()?.coefficient ?? 0n) : 0n) });
    }
    const p = this.#characteristic;
    const content = p === 0n ? gcdOfAll(sums.map(({ coefficient }) => coefficient)) || 1n : 1n;
    return sums
      .map(({ exponents, coefficient }) => ({
        exponents,
        coefficient: p === 0n ? coefficient / content : mod(coefficient, p),
      }))
      .filter(({ coefficient }) => coefficient !== 0n);
  }
}

const times = (f: PlainPolynomial, factor: readonly number[], scalar: bigint): PlainPolynomial =>
  f.map(({ exponents, coefficient }) => ({
    exponents: exponents.map((exponent, index) => exponent + factor[index]),
    coefficient: coefficient * scalar,
  }));
