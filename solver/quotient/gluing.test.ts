import { fc, testProp } from "@fast-check/ava";
import { gluingsOf } from "./gluing.ts";
import { lettersOf, wordOfLetters } from "./letters.ts";

/** The symmetric group on three points, whose element 3s + r is the map x ↦ (−1)ˢx + r modulo 3. */
const times = (g, h) => (g < 3 === h < 3 ? 0 : 3) + ((g + (g < 3 ? h : 6 - h)) % 3);
const inverse = (g) => (g < 3 ? (3 - g) % 3 : g);
const valueAt = (images, letters) =>
  letters.reduce((g, letter) => times(g, letter & 1 ? inverse(images[letter >> 1]) : images[letter >> 1]), 0);

/** Each as the list of the generators' images. */
function homomorphisms(rank, relators) {
  const digits = (n) => Array.from({ length: rank }, (_, place) => Math.floor(n / 6 ** place) % 6);
  return Array.from({ length: 6 ** rank }, (_, n) => digits(n)).filter((images) =>
    relators.every((relator) => valueAt(images, relator) === 0),
  );
}

const words = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 1, maxLength: 12 });
const powers = fc.tuple(words, fc.constantFrom(2, 3, 4, 6)).map(([root, n]) => Array(n).fill(root).flat());

testProp(
  "a gluing has the same homomorphisms to the symmetric group on three points, whatever it chooses",
  [
    fc.array(powers, { minLength: 2, maxLength: 3 }),
    fc.array(words, { maxLength: 1 }),
    fc.option(fc.infiniteStream(fc.nat()), { freq: 2 }),
  ],
  (t, orders, others, choices) => {
    const relators = [...orders, ...others];
    const gluings = gluingsOf({ rank: 2, relators: relators.map(wordOfLetters) });
    fc.pre(gluings !== undefined);
    const stage = gluings.glue(choices ? (bound) => choices.next().value % bound : undefined);
    const originals = stage.originals.map(lettersOf);
    const expected = homomorphisms(2, relators).map((images) => originals.map((word) => valueAt(images, word)));
    t.deepEqual(homomorphisms(originals.length, stage.relators).sort(), expected.sort());
  },
  { seed: 1, numRuns: 40 },
);
