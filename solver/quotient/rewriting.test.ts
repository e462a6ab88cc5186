import { fc, testProp } from "@fast-check/ava";
import { wordParser } from "../words/parse.ts";
import { lettersOf } from "./letters.ts";
import { RewritingSystem } from "./rewriting.ts";

const systemOf = (...relators) => new RewritingSystem(relators.map(wordParser(["a", "b"])).map(lettersOf));
const words = fc.array(fc.integer({ min: 0, max: 3 }), { maxLength: 200, size: "max" });

/** The word's matrix modulo p and up to sign, for a = S and b = ST, whose product is ±T and has order p. */
function imageModulo(p, letters) {
  const images = [
    [0, -1, 1, 0],
    [0, 1, -1, 0],
    [0, -1, 1, 1],
    [1, 1, -1, 0],
  ];
  const times = ([a, b, c, d], [e, f, g, h]) => [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
  const matrix = letters.reduce((x, letter) => times(x, images[letter]).map((entry) => entry % p), [1, 0, 0, 1]);
  return [1, -1].map((sign) => matrix.map((entry) => (sign * entry + p) % p).join()).sort()[0];
}

const icosahedral = systemOf("a^2", "b^3", "(a*b)^5");
const hurwitz = systemOf("a^2", "b^3", "(a*b)^7");

testProp(
  "in the (2,3,5) group, which is PSL2(5), two words reduce to the same exactly if their matrices agree",
  [fc.array(words, { minLength: 30, maxLength: 30 })],
  (t, list) => {
    const count = (key) => new Set(list.map(key)).size;
    const [reduced, image] = [(word) => icosahedral.reduce(word).join(), (word) => imageModulo(5, word)];
    t.is(count(reduced), count(image));
    t.is(
      count(reduced),
      count((word) => `${reduced(word)} ${image(word)}`),
    );
  },
  { seed: 1, numRuns: 20 },
);

testProp(
  "the incomplete system of the (2,3,7) group keeps a word's image in PSL2(7), and never lengthens it",
  [words],
  (t, word) => {
    const reduced = hurwitz.reduce(word);
    t.is(imageModulo(7, reduced), imageModulo(7, word));
    t.true(reduced.length <= word.length);
  },
  { seed: 1 },
);
