import { type Expr, nodesOf, someNode, symbolsOf } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { type Estimate, inDoubles } from '../algebra/in-doubles';
import { flatMapped } from '../algebra/lists';
import { once, remembered } from '../algebra/once';
import { approximate, fromNumber, type Point } from '../algebra/numeric';
import { isPolynomialIn } from '../algebra/roots';
import { Scalar } from '../algebra/scalar';
import { FlexureError } from '../errors';
import type { Result } from '../mechanics/answer';
import { type Dimension, sameDimension } from '../notation/dimension';
import type { Problem } from '../problem/model';
import { areEqual, haveCloseCoefficients, isWithin, NEARLY } from './agreement';
import { type Claim, dimensionOfClaim, Evaluator, type Ground, hasUnit } from './claim';
import { isDecimal, isTabled } from './rounding';
import { nudged, type Scene, scenesOf } from './scenes';

/** What an answer is compared with. */
export interface Target {
  readonly problem: Ground;
  readonly result: Result;
  readonly dimension?: Dimension;
  readonly isTied?: boolean;
  readonly form?: 'symbolic' | 'numeric';
}

export interface Rules {
  /** Relative. */
  readonly tolerance: number;
  /** Whether exact forms get the tolerance too, as they do in `expect`. */
  readonly isForAll?: boolean;
  /** Whether a formula that has no units is in SI. By default the working units are tried first. */
  readonly bareIsSI?: boolean;
}

/** Decimals are right within 1%. */
export const MARKING: Rules = { tolerance: 0.01 };

export function markingOf({ teaching }: Partial<Problem>): Rules {
  return { tolerance: teaching?.marking ?? MARKING.tolerance };
}

/** An answer and the truth, in one scene. Brackets are also compared by what they add to the stretch `before`. */
interface Pair {
  readonly response: Scalar;
  readonly truth: Scalar;
  readonly before?: Pair;
}

/** Where along a curve its height is gauged. */
const SHARES = [0.11, 0.37, 0.63, 0.89];
/** Terms this much larger than a curve leave doubles too few digits. */
const MOST_CANCELLING = 1e4;

const numberIn = (point: Point, name: string): number =>
  point.has(name) ? approximate(point.get(name)!) : NaN;
const isBracket = ({ kind }: Expr): boolean => kind === 'bracket';
/** Two such values are equal only if they are written alike. */
const isRational = ({ atoms }: Scalar): boolean => atoms.every(({ kind }) => kind === 'symbol');

/** The arguments whose signs decide which formula holds. */
function switchesIn(expr: Expr): Expr[] {
  return flatMapped(nodesOf(expr), (node) =>
    node.kind === 'bracket' || (node.kind === 'call' && node.name === 'abs') ? [node.argument] : [],
  );
}

function tallestOf(scenes: readonly Scene[]): Scene {
  const sizes = scenes.map(({ truth, point }) => Math.abs(approximate(truth, point)));
  return scenes[sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), 0)];
}

/** Compares answers with one target. */
export class Comparison {
  private readonly evaluator: Evaluator;
  private last?: { readonly claims: readonly Claim[]; readonly scenes: Scene[] };
  /** By the places at which an answer's brackets open, which most readings of it share. */
  private readonly staged = new Map<string, Scene[]>();
  private readonly tallest = new Map<readonly Scene[], Scene>();
  private readonly decimals = new Map<Expr, boolean>();

  constructor(
    private readonly target: Target,
    private readonly rules: Rules,
  ) {
    this.evaluator = new Evaluator(target.problem, target.dimension);
  }

  /** One claim for the whole result, or one for each of its segments or cases in order. */
  holds(claims: readonly Claim[]): boolean {
    try {
      return this.holdsEverywhere(claims);
    } catch (error) {
      // A reading that cannot be evaluated, such as one that divides by zero, is not the one meant.
      if (error instanceof FlexureError && error.code === 'invalid') return false;
      throw error;
    }
  }

  private holdsEverywhere(claims: readonly Claim[]): boolean {
    const scenes = this.scenes(claims);
    const claimIn = ({ part, point }: Scene): Claim | undefined =>
      claims.every(({ range }) => range)
        ? claims.find((claim) => this.covers(claim, point))
        : claims[claims.length > 1 ? part : 0];
    const { units, hasQuantities } = this.target.problem;
    const isBare = !!units && claims.every(({ expr }) => !hasUnit(expr));
    const mayBeSI =
      isBare &&
      (hasQuantities ||
        claims.every(({ expr }) => [...symbolsOf(expr)].every((name) => name === 'x')));
    const systems = mayBeSI
      ? this.rules.bareIsSI && !symbolsOf(claims[0].expr).size
        ? [true]
        : [false, true]
      : [false];
    return (
      scenes.length > 0 &&
      systems.some((isSI) =>
        scenes.every((scene) => {
          const claim = claimIn(scene);
          return !!claim && this.agrees(claim, scene, isSI);
        }),
      )
    );
  }

  /** The segments or cases in which a claim is right. */
  partsHeld(claim: Claim): boolean[] {
    const held: boolean[] = [];
    for (const scene of this.scenes([claim]))
      held[scene.part] =
        (held[scene.part] ?? true) &&
        this.covers(claim, scene.point) &&
        !this.isFarOff(claim, scene) &&
        this.agrees(claim, scene, false);
    return Array.from(held, Boolean);
  }

  /** The claim as a number, at the values at which the problem is drawn. */
  sample(claim: Claim): { value: number; truth: number } {
    const scenes = this.scenes([claim]);
    const scene = remembered(this.tallest, scenes, tallestOf);
    return {
      value: this.numberAt(claim, scene.point),
      truth: approximate(scene.truth, scene.point),
    };
  }

  /** The claim as a number at one point, which for a curve includes x. */
  numberAt(claim: Claim, point: Point, isSI = false): number {
    const value = this.valueOf(claim, point, isSI);
    return this.isKnown(value, point) ? approximate(value, point) : NaN;
  }

  /** A curve as a function of x, at the values at which the problem is drawn. It is good to twelve digits of its height. */
  curveOf(claim: Claim, length: number): (x: number) => number {
    const point = this.target.problem.order.typical();
    const estimateAt = this.inDoubles(claim, point);
    const heights = SHARES.map((share) => estimateAt(share * length));
    const tallest = Math.max(...heights.map(({ value }) => Math.abs(value) || 0));
    return (x) => {
      const { value, size } = estimateAt(x);
      return size < MOST_CANCELLING * tallest && tallest < Infinity
        ? value
        : this.numberAt(claim, new Map([...point, ['x', fromNumber(x)]]));
    };
  }

  /** The claim's exact value round about a point. */
  formulaAt(claim: Claim, point: Point): Scalar {
    return substitute(this.valueOf(claim, point), this.target.problem.implied);
  }

  private inDoubles({ expr, factor }: Claim, point: Point): (x: number) => Estimate {
    const at = inDoubles(expr, (name) => numberIn(point, name));
    const scale = this.isKnown(factor, point) ? approximate(factor, point) : NaN;
    return (x) => {
      const { value, size } = at(x);
      return { value: value * scale, size: size * Math.abs(scale) };
    };
  }

  /** True where doubles show that a claim with no decimals cannot agree, which spares its algebra. */
  private isFarOff(claim: Claim, { point, truth }: Scene): boolean {
    if (this.rules.isForAll || !truth.isExact || this.isDecimal(claim.expr)) return false;
    const { value, size } = this.inDoubles(claim, point)(numberIn(point, 'x'));
    const right = approximate(truth, point);
    return Math.abs(value - right) > NEARLY * Math.abs(right) + 1e-9 * size;
  }

  private covers({ range = [] }: Claim, point: Point): boolean {
    return range.every((expr) => this.numberAt({ expr, factor: Scalar.ONE }, point) >= 0);
  }

  private isKnown(value: Scalar, point: Point): boolean {
    return [...value.symbols].every((name) => point.has(name));
  }

  private scenes(claims: readonly Claim[]): Scene[] {
    const isSame =
      this.last?.claims.length === claims.length &&
      claims.every(({ expr }, k) => expr === this.last?.claims[k].expr);
    if (!this.last || !isSame) this.last = { claims, scenes: this.findScenes(claims) };
    return this.last.scenes;
  }

  private findScenes(claims: readonly Claim[]): Scene[] {
    const point = new Map([...this.target.problem.order.typical(), ['x', Scalar.ONE]]);
    const breaks = flatMapped(claims, ({ expr }) => switchesIn(expr))
      .concat(claims.flatMap(({ range = [] }) => range))
      .flatMap((expr) => {
        const argument = this.valueOf({ expr, factor: Scalar.ONE }, point);
        const [constant, slope, more] =
          isPolynomialIn(argument, 'x') && this.isKnown(argument, point)
            ? argument.coefficientsOf('x')
            : [];
        return slope && !more ? [constant.over(slope).negated()] : [];
      });
    return remembered(this.staged, breaks.map(({ key }) => key).join(' '), () =>
      scenesOf(this.target.problem, this.target.result, breaks),
    );
  }

  private isDecimal(expr: Expr): boolean {
    return remembered(this.decimals, expr, isDecimal);
  }

  private valueOf(claim: Claim, point: Point, isSI = false): Scalar {
    return this.evaluator.valueOf(claim, point, isSI);
  }

  private agrees(claim: Claim, scene: Scene, isSI: boolean): boolean {
    const { problem, result } = this.target;
    const { order, implied } = problem;
    const pairAt = (at: Scene): Pair => ({
      response: substitute(this.valueOf(claim, at.point, isSI), implied),
      truth: substitute(at.truth, implied),
    });
    const { response, truth } = pairAt(scene);
    if (!this.isKnown(response, scene.point)) return false;
    if (result.kind === 'implicit') {
      return isWithin(
        approximate(response, scene.point),
        approximate(truth),
        this.rules.tolerance || 1e-9,
      );
    }
    const before =
      scene.before && this.isDecimal(claim.expr) && someNode(claim.expr, isBracket)
        ? pairAt(scene.before)
        : undefined;
    const points = once(() => [scene.point, nudged(scene.point)]);
    if (this.match({ response, truth, before }, claim, scene, points)) return true;
    if (!order.given.size || !this.mayUseGiven(claim.expr, { response, truth })) return false;
    const [mine, right] = [response, truth].map((value) => substitute(value, order.given));
    return this.match({ response: mine, truth: right }, claim, scene, () => [scene.point]);
  }

  /**
   * A formula may use what is given, as L/2 for a, or be a number outright. One that keeps all its
   * symbols and agrees only at the given values is a coincidence, unless the truth rests on them too.
   */
  private mayUseGiven(expr: Expr, { response, truth }: Pair): boolean {
    const { problem, result, form, isTied } = this.target;
    if (isTied || (result.kind === 'value' && result.restsOnGiven)) return true;
    const given = [...problem.given];
    const usesShorthand = given.some(
      ([name, value]) =>
        response.symbols.has(name) && !truth.symbols.has(name) && symbolsOf(value.expr).size,
    );
    const putsValuesIn = given.some(
      ([name]) => truth.symbols.has(name) && !response.symbols.has(name),
    );
    return usesShorthand || (putsValuesIn && form !== 'symbolic' && this.isSound(expr));
  }

  /** Leaving out a symbol whose value happens to be 1 is not the same as putting its value in. */
  private isSound(expr: Expr): boolean {
    const { problem, dimension } = this.target;
    const kept = [...symbolsOf(expr)].filter(
      (name) =>
        name !== 'x' &&
        !problem.beam?.rigidity.symbols.has(name) &&
        !this.evaluator.aliases.has(name),
    );
    const found = dimensionOfClaim(problem, expr);
    return (
      !kept.length ||
      !problem.dimensions ||
      problem.hasQuantities ||
      (!!found && !!dimension && sameDimension(found, dimension))
    );
  }

  private match(
    { response, truth, before }: Pair,
    { expr }: Claim,
    scene: Scene,
    points: () => readonly Point[],
  ): boolean {
    if (response.equals(truth)) return true;
    if (!(isRational(response) && isRational(truth)) && areEqual(response, truth, points()))
      return true;
    const { tolerance, isForAll } = this.rules;
    const allowed = !truth.isExact
      ? tolerance || 1e-12
      : isForAll || this.isDecimal(expr)
        ? tolerance
        : 0;
    if (!allowed) return !isForAll && isTabled(response, truth);
    if (haveCloseCoefficients(response, truth, allowed)) return true;
    if (
      before &&
      haveCloseCoefficients(response.minus(before.response), truth.minus(before.truth), allowed)
    )
      return true;
    const isCurve = this.target.result.kind === 'curve';
    const sharesSymbols =
      [...response.symbols].sort().join() === [...truth.symbols].sort().join() || isCurve;
    const isNear = (point: Point): boolean =>
      isWithin(
        approximate(response, point),
        approximate(truth, point),
        allowed,
        isCurve ? scene.size() : undefined,
      );
    if (!sharesSymbols || !isNear(scene.point)) return false;
    return points()
      .slice(1)
      .every((point) => isNear(point) && (isCurve || isNear(nudged(nudged(nudged(point))))));
  }
}
