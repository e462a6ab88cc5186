import { isBulkySize, type Matrix } from "../matrix.ts";
import type { NumberField } from "../number-field.ts";
import { Enclosure } from "./enclosure.ts";

/** What is known of a matrix that has not been multiplied out. */
interface Recipe {
  readonly enclosure: Enclosure;
  /** An estimate of `bits()`, if nothing cancels. */
  readonly bits: number;
  readonly compute: () => Matrix;
}

/** A product of matrices. If a factor is bulky, it is multiplied out only when its enclosure does not suffice. */
export class DeferredMatrix {
  readonly field: NumberField;
  #state: Matrix | Recipe;

  private constructor(field: NumberField, state: Matrix | Recipe) {
    this.field = field;
    this.#state = state;
    // Each product loses precision, so this also bounds the depth of the recipes.
    if ("compute" in state && state.enclosure.isWorn()) this.exact();
  }

  static of(matrix: Matrix): DeferredMatrix {
    return new DeferredMatrix(matrix.field, matrix);
  }

  /** For a positive exponent. `bits` estimates the size of the power. */
  static power(base: Matrix, exponent: bigint, bits: number): DeferredMatrix {
    if (!isBulkySize(base.field, bits)) return DeferredMatrix.of(base.power(exponent));
    const enclosure = Enclosure.of(base).power(exponent);
    return new DeferredMatrix(base.field, { enclosure, bits, compute: () => base.power(exponent) });
  }

  exact(): Matrix {
    if ("compute" in this.#state) this.#state = this.#state.compute();
    return this.#state;
  }

  enclosure(): Enclosure {
    return "compute" in this.#state ? this.#state.enclosure : Enclosure.of(this.#state);
  }

  isBulky(): boolean {
    return "compute" in this.#state || this.#state.isBulky();
  }

  multiply(other: DeferredMatrix): DeferredMatrix {
    const compute = (): Matrix => this.exact().multiply(other.exact());
    if (!this.isBulky() && !other.isBulky()) return DeferredMatrix.of(compute());
    const enclosure = this.enclosure().multiply(other.enclosure());
    return new DeferredMatrix(this.field, { enclosure, bits: this.#bits() + other.#bits(), compute });
  }

  inverse(): DeferredMatrix {
    const compute = (): Matrix => this.exact().inverse();
    if (!this.isBulky()) return DeferredMatrix.of(compute());
    return new DeferredMatrix(this.field, { enclosure: this.enclosure().inverse(), bits: this.#bits(), compute });
  }

  /** The same matrix. Before its factors are multiplied, `shortcut` may find it for less than their `bits`. */
  withShortcut(shortcut: (bits: number) => Matrix | undefined): DeferredMatrix {
    const state = this.#state;
    if (!("compute" in state)) return this;
    return new DeferredMatrix(this.field, { ...state, compute: () => shortcut(state.bits) ?? this.exact() });
  }

  #bits(): number {
    return "compute" in this.#state ? this.#state.bits : this.#state.bits();
  }
}
