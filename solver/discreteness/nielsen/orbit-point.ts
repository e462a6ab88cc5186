import { abs, bitLength, maxBitLength, ratioToNumber, type Sign } from "../../arithmetic/integer.ts";
import type { Integral, NumberField } from "../../arithmetic/number-field.ts";
import { addBalls, type Ball, ballSign, scaleBall } from "../../arithmetic/reals/ball.ts";
import type { DeferredMatrix } from "../../arithmetic/reals/deferred-matrix.ts";
import { accuracy, cross, minus, times } from "../../arithmetic/reals/enclosure.ts";
import type { Frame } from "../../plane/frame.ts";
import { bearing, bearingOf, type Point, turn } from "../../plane/klein.ts";
import { Rounded } from "./rounded.ts";

interface Coordinates<T> {
  readonly t: T;
  readonly x: T;
  readonly y: T;
  readonly weight: T;
}

/** The accuracy at which a ball serves as an estimate. */
const ESTIMATE_BITS = 64;

/**
 * A point g·v, where the base point v is the centre of a frame. On the hyperboloid t² − x² − y² = 1 it is
 * (t, x, y) / weight: so t / weight is the cosh of its distance from v, and (x, y) is its direction as seen from there.
 *
 * Where g is bulky, each question is first put to balls round the coordinates, and these are computed exactly only if
 * the balls leave it open.
 */
export class OrbitPoint {
  readonly #field: NumberField;
  readonly #frame: Frame;
  readonly #matrix: DeferredMatrix;
  readonly #start: Point | undefined;
  readonly #isBulky: boolean;
  #coordinates: Coordinates<Integral> | undefined;
  #enclosed: Coordinates<Ball> | undefined;
  #half: number | undefined;

  /** With a `start`, it is g·start, and the weight is off by a factor that all images of `start` share. */
  constructor(frame: Frame, g: DeferredMatrix, start?: Point) {
    this.#field = frame.field;
    this.#frame = frame;
    this.#matrix = g;
    this.#start = start;
    this.#isBulky = !start && g.isBulky();
  }

  #exact(): Coordinates<Integral> {
    if (this.#coordinates) return this.#coordinates;
    const [frame, g] = [this.#frame, this.#matrix.exact()];
    const { t, x, y } = frame.image(g, this.#start);
    this.#coordinates = { t, x, y, weight: this.#field.scale(g.determinant, 2n * (frame.y * frame.w) ** 2n) };
    return this.#coordinates;
  }

  /** Only for an image of v itself. */
  #balls(): Coordinates<Ball> {
    if (this.#enclosed) return this.#enclosed;
    const [a, b, c, d] = this.#frame.viewEnclosed(this.#matrix.enclosure());
    const [upper, lower] = [addBalls(times(a, a), times(b, b)), addBalls(times(c, c), times(d, d))];
    const y = scaleBall(addBalls(times(a, c), times(b, d)), -2n);
    this.#enclosed = { t: addBalls(upper, lower), x: minus(upper, lower), y, weight: scaleBall(cross(a, b, c, d), 2n) };
    return this.#enclosed;
  }

  #prefersBalls(other: OrbitPoint): boolean {
    return (this.#isBulky || other.#isBulky) && !this.#start && !other.#start;
  }

  /** The point halfway from v. */
  midpoint(): Point {
    const { t, x, y, weight } = this.#exact();
    return { t: this.#field.add(t, weight), x, y };
  }

  isBasePoint(): boolean {
    return this.#halfOfCircle() === 0;
  }

  /** Negative if this point is nearer to v than the other. */
  compareDistance(other: OrbitPoint): Sign {
    if (this.#prefersBalls(other)) {
      const [p, q] = [this.#balls(), other.#balls()];
      const sign = ballSign(cross(p.t, q.t, p.weight, q.weight));
      if (sign) return sign;
    }
    const [p, q] = [this.#exact(), other.#exact()];
    return this.#field.sign(this.#field.cross(p.t, q.t, p.weight, q.weight));
  }

  /** Negative if `first` is nearer to this point than `second`. */
  compareNeighbours(first: OrbitPoint, second: OrbitPoint): Sign {
    if (this.#prefersBalls(first) || this.#prefersBalls(second)) {
      const [own, p, q] = [this.#balls(), first.#balls(), second.#balls()];
      const product = ({ t, x, y }: Coordinates<Ball>): Ball => minus(cross(own.t, own.x, x, t), times(own.y, y));
      const sign = ballSign(cross(product(p), product(q), p.weight, q.weight));
      if (sign) return sign;
    }
    const field = this.#field;
    const [own, p, q] = [this.#exact(), first.#exact(), second.#exact()];
    const mirrored = [own.t, field.negate(own.x), field.negate(own.y)];
    const product = ({ t, x, y }: Point): Integral => field.dot(mirrored, [t, x, y]);
    return field.sign(field.cross(product(p), product(q), p.weight, q.weight));
  }

  /** Orders directions from v by their angle in [0, 2π). */
  compareDirection(other: OrbitPoint): number {
    const halves = this.#halfOfCircle() - other.#halfOfCircle();
    if (halves !== 0) return halves;
    if (this.#prefersBalls(other)) {
      const [p, q] = [other.#balls(), this.#balls()];
      const sign = ballSign(cross(p.x, p.y, q.x, q.y));
      if (sign) return sign;
    }
    return turn(this.#field, other.#exact(), this.#exact());
  }

  #halfOfCircle(): number {
    this.#half ??= -(
      (this.#isBulky && ballSign(this.#balls().y)) ||
      this.#field.sign(this.#exact().y) ||
      this.#field.sign(this.#exact().x)
    );
    return this.#half;
  }

  /**
   * For three points of an orbit, of which this is the middle one: two numbers whose quotient is Newton's guess at the
   * number of steps to the nearest point. They may be rounded, to well within one step.
   */
  differences(behind: OrbitPoint, ahead: OrbitPoint): [slope: Integral, curvature: Integral] {
    const field = this.#field;
    if (this.#prefersBalls(behind) || this.#prefersBalls(ahead)) {
      const [p, q, r] = [behind.#balls(), this.#balls(), ahead.#balls()];
      const gain = times(cross(q.t, r.t, q.weight, r.weight), p.weight);
      const loss = times(cross(p.t, q.t, p.weight, q.weight), r.weight);
      const [slope, curvature] = [addBalls(gain, loss), scaleBall(minus(loss, gain), 2n)];
      if (accuracy(curvature) > ESTIMATE_BITS + Math.max(0, bitLength(slope.centre) - bitLength(curvature.centre))) {
        return [field.integer(slope.centre), field.integer(curvature.centre)];
      }
    }
    const [p, q, r] = [behind.#exact(), this.#exact(), ahead.#exact()];
    const gain = field.multiply(field.cross(q.t, r.t, q.weight, r.weight), p.weight);
    const loss = field.multiply(field.cross(p.t, q.t, p.weight, q.weight), r.weight);
    return [field.add(gain, loss), field.scale(field.subtract(loss, gain), 2n)];
  }

  /** The coordinates, to `bits` binary places. */
  rounded(bits: number): Rounded {
    if (this.#isBulky) {
      const { t, x, y, weight } = this.#balls();
      // Quotients within the balls differ from that of the centres by at most (r·w + |z|·s) / (w·(w − s)).
      const room = weight.centre > weight.radius ? weight.centre * (weight.centre - weight.radius) : 0n;
      const isSharp = (z: Ball): boolean =>
        (z.radius * weight.centre + abs(z.centre) * weight.radius) << BigInt(bits) < room;
      if (room > 0n && [t, x, y].every(isSharp)) {
        const scaled = (z: Ball): bigint => (z.centre << BigInt(bits)) / weight.centre;
        return new Rounded([t, x, y].map(scaled), bits);
      }
    }
    const field = this.#field;
    const { t, x, y, weight } = this.#exact();
    const { cofactor, product } = field.cofactor(weight);
    const scaled = (z: Integral): bigint => field.embedding.fixedPoint(field.multiply(z, cofactor), bits) / product;
    return new Rounded([t, x, y].map(scaled), bits);
  }

  /** The coordinates times a positive number that brings the first near to 1. */
  proportions(bits: number): Rounded {
    const values = this.#approximately(bits);
    const excess = BigInt(maxBitLength(values) - bits);
    return new Rounded(
      values.map((value) => value >> excess),
      bits,
    );
  }

  /** A positive multiple of t, x and y. The largest has over `bits` bits, and the errors lie below those. */
  #approximately(bits: number): bigint[] {
    if (this.#isBulky) {
      const { t, x, y } = this.#balls();
      if (bitLength(t.centre) - maxBitLength([t.radius, x.radius, y.radius]) > bits) {
        return [t.centre, x.centre, y.centre];
      }
    }
    const { t, x, y } = this.#exact();
    return this.#field.embedding.approximate([t, x, y], bits).values;
  }

  /** An estimate of log₂ cosh of the distance from v. */
  logCosh(): number {
    const { embedding } = this.#field;
    const balls = this.#isBulky ? this.#balls() : undefined;
    if (balls && accuracy(balls.weight) > ESTIMATE_BITS) {
      return (
        embedding.log2(this.#field.integer(balls.t.centre)) - embedding.log2(this.#field.integer(balls.weight.centre))
      );
    }
    return embedding.log2(this.#exact().t) - embedding.log2(this.#exact().weight);
  }

  /** An estimate of the direction; see `bearing`. */
  bearing(): number {
    if (!this.#isBulky) return bearingOf(this.#field, this.#exact());
    const [t, x, y] = this.#approximately(ESTIMATE_BITS);
    return bearing(ratioToNumber(x, t), ratioToNumber(y, t));
  }
}
