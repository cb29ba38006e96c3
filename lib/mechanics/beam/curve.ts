import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import type { Frame } from '../../derivation/writer';
import type { Side, Stretch } from '../../problem/model';
import type { Order } from '../../problem/order';

export interface Piece extends Stretch {
  /** Without brackets. */
  readonly terms: Series;
  /** The coordinate that the piece was worked in, if it has its own. */
  readonly frame?: Frame;
}

/** What a curve needs to know of its beam. The stations are sorted only if a curve is cut into pieces. */
export interface Axis {
  readonly order: Order;
  readonly stations: readonly Scalar[];
  readonly beam: { readonly length: Scalar };
}

/** Whether a term counts at x. */
export function isOpen(t: Term, x: Scalar, side: Side, { order, beam }: Axis): boolean {
  if (!t.isBracket) return true;
  const passed = order.compare(x, t.origin);
  if (passed) return passed > 0;
  // Given values can put a load at the very end; the formula should then be the one for a load short of it.
  return t.power > 0 ? x.equals(beam.length) && !x.equals(t.origin) : side === 'right';
}

/** A function along the beam, terms ÷ divisor, held as its method found it: in brackets or in pieces. */
export class Curve {
  private cachedBrackets?: Series;
  private cachedPieces?: readonly Piece[];

  private constructor(
    private readonly axis: Axis,
    readonly divisor: Scalar,
    private readonly source: { readonly brackets: Series } | { readonly pieces: readonly Piece[] },
  ) {}

  static ofBrackets(axis: Axis, brackets: Series, divisor = Scalar.ONE): Curve {
    return new Curve(axis, divisor, { brackets });
  }

  static ofPieces(axis: Axis, pieces: readonly Piece[], divisor = Scalar.ONE): Curve {
    return new Curve(axis, divisor, { pieces });
  }

  get length(): Scalar {
    return this.axis.beam.length;
  }

  get isPiecewise(): boolean {
    return 'pieces' in this.source;
  }

  /** Every term, of every piece. */
  get terms(): Series {
    return 'brackets' in this.source
      ? this.source.brackets
      : this.source.pieces.flatMap(({ terms }) => terms);
  }

  map(change: (terms: Series) => Series, divisor = this.divisor): Curve {
    if ('brackets' in this.source) {
      return Curve.ofBrackets(this.axis, change(this.source.brackets), divisor);
    }
    const pieces = this.source.pieces.map((piece) => ({ ...piece, terms: change(piece.terms) }));
    return Curve.ofPieces(this.axis, pieces, divisor);
  }

  times(factor: number): Curve {
    return factor === 1 ? this : this.map((terms) => series.scale(terms, factor));
  }

  pieceAt(x: Scalar, side: Side): Piece {
    const limit = side === 'left' ? 0 : -1;
    const { pieces } = this;
    return (
      pieces.find(({ to }) => this.axis.order.compare(x, to) <= limit) ?? pieces[pieces.length - 1]
    );
  }

  termsAt(x: Scalar, side: Side): Series {
    if ('pieces' in this.source) return this.pieceAt(x, side).terms;
    return this.source.brackets.filter((t) => isOpen(t, x, side, this.axis));
  }

  valueAt(x: Scalar, side: Side): Scalar {
    return series.valueAt(this.termsAt(x, side), x).over(this.divisor);
  }

  get pieces(): readonly Piece[] {
    if ('pieces' in this.source) return this.source.pieces;
    return (this.cachedPieces ??= cutIntoPieces(this.source.brackets, this.axis));
  }

  /** Each piece becomes its difference from the one before, in brackets that open where it starts. */
  get brackets(): Series {
    if ('brackets' in this.source) return this.source.brackets;
    return (this.cachedBrackets ??= this.source.pieces.flatMap(({ from, terms }, k, all) => {
      const change = [...terms, ...series.scale(all[k - 1]?.terms ?? [], -1)];
      return series.asBrackets(series.expandAbout(change, from), k > 0);
    }));
  }
}

export function cutIntoPieces(brackets: Series, { stations, order }: Omit<Axis, 'beam'>): Piece[] {
  const starting = stations.map((): Term[] => []);
  const indices = new Map(stations.map((station, k) => [station.key, k]));
  for (const t of brackets.filter(({ power }) => power >= 0)) {
    const index = t.isBracket
      ? (indices.get(t.origin.key) ?? stations.findIndex((x) => order.compare(x, t.origin) >= 0))
      : 0;
    starting[index]?.push(t);
  }
  let terms: Series = [];
  return stations.slice(1).map((to, k) => {
    terms = series.expandAbout([...terms, ...starting[k]], Scalar.ZERO);
    return { from: stations[k], to, terms };
  });
}
