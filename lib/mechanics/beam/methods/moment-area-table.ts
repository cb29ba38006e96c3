import * as ex from '../../../algebra/expr';
import type { Equation, Expr } from '../../../algebra/expr';
import { substitute, substituteOne } from '../../../algebra/functions';
import type { Scalar } from '../../../algebra/scalar';
import type { Ask, ValueAsk } from '../../../derivation/ask';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import type { Sketch } from '../../../derivation/sketch';
import type { Substep } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import { LENGTH, PURE } from '../../../notation/dimension';
import type { Context } from '../context';
import { sketchBeam } from '../sketches';
import {
  type Cause,
  fixedEnd,
  nameShape,
  type Part,
  partsBetween,
  plotParts,
} from './moment-area-parts';
import { type Probe, rangeOf } from './pointwise';
import type { Root } from './primary';

interface Row extends Part {
  readonly name: Expr;
  readonly number: number;
}

export interface Table {
  readonly rows: readonly Row[];
  /** One for each row, once a deflection has needed them. */
  readonly arms: readonly ValueAsk[];
  readonly steps: readonly string[];
}

/** Without those that a student would read as a quantity. */
const POINT_LETTERS = 'BCDFGHJKNSUYZ';

const MOST_CAUSES = 3;

/** The first of these letters that names no joint, no symbol and nothing `taken`. */
export function freeLetter(
  { joints, setting }: Context,
  letters: string,
  taken: readonly string[] = [],
): string {
  const used = new Set([...joints.map(({ name }) => name), ...setting.symbols, ...taken]);
  let name = [...letters, ...POINT_LETTERS].find((letter) => !used.has(letter)) ?? 'Z';
  for (let k = 1; used.has(name); k++) name = `Z${k}`;
  return name;
}

/** The parts of the M/EI diagram. Each area is worked once, and a lever arm only when a deflection needs it. */
export class Areas {
  private readonly rows = new Map<string, Row>();
  private readonly tables = new Map<string, Table>();
  private readonly points = new Map<string, string>();

  constructor(
    private readonly context: Context,
    private readonly root: Root,
    private readonly source: string,
  ) {}

  nameOf({ at, within }: Probe): string {
    const { context, points, root } = this;
    const name =
      context.joints.find((joint) => joint.at.equals(at))?.name ??
      points.get(at.key) ??
      freeLetter(context, within ? 'X' : '', [root.name, ...points.values()]);
    points.set(at.key, name);
    return name;
  }

  /** The diagram between the reference and the probe, which lies to its right if `way` is positive. */
  tabulate(probe: Probe, way: number, needsArms: boolean): Table {
    const { context, root } = this;
    const { write } = context;
    const key = `${probe.near.key} ${probe.at.key}`;
    const known = this.tables.get(key);
    if (known && (!needsArms || known.arms.length === known.rows.length)) return known;
    const [start, end] = way > 0 ? [fixedEnd(root.at), probe] : [probe, fixedEnd(root.at)];
    const asks: Ask[] = [];
    const arms: ValueAsk[] = [];
    const substeps: Substep[] = [];
    const rows = (known?.rows ?? partsBetween(context, start, end)).map((part) => {
      const sizes = this.sizesOf(part, probe, way);
      const { row, ask } = known
        ? { row: part as Row, ask: undefined }
        : this.rowFor(part, sizes.area, probe);
      const arm = needsArms ? this.askArm(row, sizes.arm, probe) : undefined;
      asks.push(...[ask, arm].filter((asked) => asked !== undefined));
      if (arm) arms.push(arm);
      substeps.push({
        why: ask
          ? prose`A ${this.describe(row)}${this.dueTo(row)}:`
          : prose`The ${this.describe(row)} is ${row.name}, found above${arm ? ':' : '.'}`,
        equations: [
          ...(ask ? [this.working(row)] : []),
          ...(arm ? [chain(arm.name, write.length(arm.value))] : []),
        ],
      });
      return row;
    });
    const name = this.nameOf(probe);
    const isJoint = context.joints.some((joint) => joint.name === name);
    const point = isJoint ? [] : prose`Let ${name} be the point at ${this.place(probe)}. `;
    const step = context.steps.add({
      id: `${known ? 'areas-arms' : 'areas'}-${probe.key}`,
      kind: 'moment-area',
      title: known ? `Lever arms about ${name}` : `The M/EI diagram from ${root.name} to ${name}`,
      why: known
        ? prose`A deflection also needs the distance of each area’s centroid from ${name}.`
        : prose`${point}Draw ${this.diagram} by parts, so that each is a simple shape. List each
            area${needsArms ? `, and the distance of its centroid from ${name}` : ''}.`,
      substeps,
      asks,
      conclusion: rows.length ? undefined : prose`Nothing bends this stretch, so there is no area.`,
      marks: [context.markOf(probe.near), context.markOf(root.at)],
      dependsOn: [this.source, ...(known?.steps ?? [])],
      sketch: () => this.sketch(rows, probe),
    });
    const table = { rows, arms, steps: [...(known?.steps ?? []), step] };
    this.tables.set(key, table);
    return table;
  }

  private get diagram(): Expr {
    const { context } = this;
    const ratio = ex.quotient(context.label('moment'), context.write.value(context.beam.rigidity));
    return context.sign('deflection') > 0 ? ratio : ex.negation(ratio);
  }

  private place({ at, within }: Probe): Expr | Equation {
    const { write } = this.context;
    return within ? write.variable : chain(write.variable, write.length(at));
  }

  private describe(part: Part): Prose {
    const { write } = this.context;
    return prose`${nameShape(part)} from ${write.length(part.from.at)} to ${write.length(part.to.at)}`;
  }

  private dueTo({ causes }: Part): Prose {
    const { reactions, write } = this.context;
    const nameOf = (cause: Cause): Prose => {
      if (cause.type === 'cancelling')
        return prose`cancelling the load that stops at ${write.length(cause.at)}`;
      if (cause.type === 'thermal') return prose`the heating`;
      if (cause.type === 'distributed')
        return prose`the load that starts at ${write.length(cause.from)}`;
      const reaction = reactions.find(({ id, type }) => id === cause.id && type === cause.type);
      return reaction
        ? prose`${write.value(reaction.value)}`
        : prose`the ${cause.type === 'point' ? 'force' : 'couple'} at ${write.length(cause.at)}`;
    };
    return causes.length > MOST_CAUSES ? [] : prose`, due to ${listOf(causes.map(nameOf))}`;
  }

  private sizesOf(
    { from, to, area, centroid, shape }: Part,
    probe: Probe,
    way: number,
  ): { area: Scalar; arm: Scalar } {
    const arm = probe.at.minus(centroid).times(way);
    const mirrored = probe.at.minus(from.at.plus(to.at).minus(centroid)).times(way);
    return (
      this.context.tampering.area?.({ area, arm, mirrored, power: shape.power }) ?? { area, arm }
    );
  }

  /** With an ask, unless an earlier table has the same shape. */
  private rowFor(part: Part, area: Scalar, probe: Probe): { row: Row; ask?: ValueAsk } {
    const { context } = this;
    const key = [part.from.at, part.to.at, part.centroid, part.area].map((size) => size.key).join();
    const known = this.rows.get(key);
    if (known) return { row: { ...known, from: part.from, to: part.to } };
    const number = this.rows.size + 1;
    const name = ex.label(`A${number}`);
    const ask = context.steps.askValue(`area-${number}`, {
      name,
      value: area,
      dimension: PURE,
      isAlongMember: area.symbols.has('x'),
      prompt: prose`${rangeOf(context, probe)}The ${this.diagram} diagram is drawn by parts. Find ${name}, the area of
        the ${this.describe(part)}${this.dueTo(part)}, with its sign.`,
    });
    const row = { ...part, area: ask.value, name, number };
    this.rows.set(key, row);
    return { row, ask };
  }

  private askArm(row: Row, value: Scalar, probe: Probe): ValueAsk {
    const name = ex.label(`d${row.number}`);
    return this.context.steps.askValue(`arm-${row.number}`, {
      name,
      value,
      dimension: LENGTH,
      isAlongMember: value.symbols.has('x'),
      prompt: prose`Find ${name}, the distance from the centroid of ${row.name} to the point at ${this.place(probe)}.`,
    });
  }

  private working({ name, from, to, shape, area }: Row): Equation {
    const { write } = this.context;
    const base = to.at.minus(from.at);
    const sizes = [
      ...(shape.power ? [ex.quotient(ex.ONE, ex.integer(shape.power + 1))] : []),
      write.length(base),
      write.value(shape.coefficient.times(base.pow(shape.power))),
    ];
    return chain(name, { kind: 'product', factors: sizes.map(ex.grouped) }, write.value(area));
  }

  private sketch(rows: readonly Row[], probe: Probe): Sketch {
    const { context } = this;
    const drawn = (value: Scalar): number =>
      context.drawn(substitute(substituteOne(value, 'x', probe.near), context.unknowns.solved));
    const plots = plotParts(rows, context.drawn(context.beam.length), drawn);
    return {
      ...sketchBeam(context),
      description: `The M/EI diagram by parts: ${rows.map(nameShape).join(', ')}.`,
      plots: plots.map((plot, k) => ({ ...plot, label: rows[k].name })),
    };
  }
}
