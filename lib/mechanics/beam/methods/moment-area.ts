import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { substitute, substituteOne } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import type { Ask } from '../../../derivation/ask';
import { prose, type Prose } from '../../../derivation/prose';
import type { Sketch } from '../../../derivation/sketch';
import { chain } from '../../../derivation/writer';
import { LENGTH, PURE } from '../../../notation/dimension';
import { supportConditions, symmetricConditions } from '../conditions';
import type { Context } from '../context';
import { plotDeflection } from '../reference';
import { sketchBeam } from '../sketches';
import { solveStatics } from '../statics';
import { isSymmetric } from '../symmetry';
import type { Working } from '../working';
import { kinkAt } from './integrating';
import { fixedEnd, nameShape, type Part, partsBetween, plotParts } from './moment-area-parts';
import { type Elastic, Pointwise, type Probe, type Sum } from './pointwise';
import { firmestJoint, requireShapes, type Root, rootAt } from './primary';

interface Table {
  readonly rows: readonly (Part & {
    readonly name: Expr;
    readonly arm: Scalar;
    readonly armName: Expr;
  })[];
  readonly step: string;
}

class MomentArea extends Pointwise {
  protected readonly kind = 'moment-area';
  private readonly root: Root;
  private readonly tangentStep: string;
  private readonly tables = new Map<string, Table>();
  private areas = 0;

  constructor(context: Context) {
    super(context);
    const { joints, beam } = context;
    const firmest = firmestJoint(context);
    const isMirrored = !firmest.moment && !context.hinges.length && isSymmetric(context);
    solveStatics(context, isMirrored);
    const centre = joints.length % 2 ? joints[joints.length >> 1] : undefined;
    this.root = isMirrored
      ? rootAt(context, centre?.name ?? 'O', beam.length.over(2), { joint: centre, isLevel: true })
      : rootAt(context, firmest.name, firmest.at, { joint: firmest });
    this.tangentStep = this.drawTangent(isMirrored);
    const conditions = isMirrored ? symmetricConditions(context) : supportConditions(context);
    for (const condition of conditions)
      if (!condition.at.equals(this.root.at)) this.impose(condition);
    context.unknowns.solveAll();
  }

  protected evaluate(field: Elastic, probe: Probe): Sum {
    const { context, root } = this;
    const { write, unknowns } = context;
    const way = this.beyond(probe, root.at);
    const name = context.label(field, write.length(probe.at));
    const isIgnored =
      context.tampering.ignoresTangent && field === 'deflection' && !unknowns.open.length;
    const [slope, deflection] = [root.slope, root.deflection].map((value) =>
      isIgnored ? Scalar.ZERO : unknowns.shortened(value),
    );
    const table = context.isAt(probe.near, root.at) ? undefined : this.tabulate(probe, way);
    if (!table) {
      const why = prose`This is the reference point itself.`;
      return {
        parts: [root[field]],
        why,
        sides: [name, write.value(root[field])],
        dependsOn: [this.tangentStep],
      };
    }
    const { rows } = table;
    const dependsOn = [this.tangentStep, table.step];
    // The tangent at a hinge is that of the part on its right.
    const kinks = context.hinges
      .filter(
        ({ at }) =>
          this.beyond(probe, at) === way && (context.order.compare(at, root.at) || -1) === way,
      )
      .map((hinge) => ({
        value: unknowns.shortened(kinkAt(context, hinge)),
        arm: probe.at.minus(hinge.at).times(way),
      }));
    const hinged = kinks.length ? ' A hinge on the way adds its own unknown turn.' : '';
    const withoutZeros = (exprs: Expr[]): Expr =>
      ex.sum(exprs.filter((expr) => !ex.isNumber(expr, '0')));

    if (field === 'slope') {
      const parts = [
        slope,
        ...[...rows.map(({ area }) => area), ...kinks.map(({ value }) => value)].map((v) =>
          v.times(way),
        ),
      ];
      const named = [
        ...rows.map((row) => row.name),
        ...kinks.map(({ value }) => write.value(value)),
      ];
      const why = prose`By the first theorem, the slope changes from ${root.name} by the area of the diagram
        in between${way < 0 ? ', taken away because this point lies to the left' : ''}.${hinged}`;
      const inNames = withoutZeros([
        write.value(slope),
        ...named.map((n) => (way > 0 ? n : ex.negation(n))),
      ]);
      return {
        parts,
        why,
        sides: [name, inNames, withoutZeros(parts.map(write.value))],
        dependsOn,
      };
    }
    const moments = rows.map(({ area, arm }) => area.times(arm));
    const deviation = ex.label(`t_${this.nameOf(probe)}/${root.name}`);
    const total = unknowns.linear(...moments);
    const products = ex.sum(rows.map((row) => ex.product([row.name, row.armName])));
    const run = probe.at.minus(root.at).times(way);
    const rigid = [
      write.value(deflection),
      write.product(slope.times(way), run),
      ...kinks.map(({ value, arm }) => write.product(value, arm)),
    ];
    return {
      parts: [
        deflection,
        slope.times(run).times(way),
        ...kinks.map(({ value, arm }) => value.times(arm)),
        ...moments,
      ],
      why: prose`By the second theorem, ${this.nameOf(probe)} lies off the tangent at ${root.name} by
        ${deviation}, the moment about ${this.nameOf(probe)} of the areas in between.${
          slope.isZero && deflection.isZero ? '' : ' Add the height of the tangent itself.'
        }${hinged}`,
      equations: rows.length
        ? [chain(deviation, products, withoutZeros(moments.map(write.value)), write.linear(total))]
        : [],
      sides: [name, withoutZeros([...rigid, ...(rows.length ? [deviation] : [])])],
      dependsOn,
    };
  }

  private nameOf({ at, near }: Probe): string {
    return (
      this.context.joints.find((joint) => joint.at.equals(at))?.name ??
      (at.equals(near) ? 'P' : 'X')
    );
  }

  private drawTangent(isMirrored: boolean): string {
    const { context, root } = this;
    const { write, unknowns } = context;
    const isUnknown = (value: Scalar): boolean => unknowns.linear(value).unknowns.length > 0;
    const facts = (['slope', 'deflection'] as const).map((field) =>
      chain(context.label(field, write.length(root.at)), write.value(root[field])),
    );
    const reason: Prose = isMirrored
      ? prose`the middle, ${root.name}, where symmetry keeps it level`
      : isUnknown(root.slope)
        ? prose`${root.name}. Its slope is not known yet: another support will fix it`
        : prose`${root.name}, where the support fixes its direction`;
    return context.steps.add({
      id: 'reference-tangent',
      kind: 'moment-area',
      title: 'The reference tangent',
      why: prose`The theorems measure from a tangent to the elastic curve. Take the one at ${reason}.`,
      equations: facts,
      marks: context.marksAt(root.at),
      dependsOn: [context.steps.last],
      sketch: () => ({
        ...sketchBeam(context),
        description: `The elastic curve, and its tangent at ${root.name}.`,
        plots: plotDeflection(context, root.at),
      }),
    });
  }

  /** Draws the diagram between the reference and the probe, and lists each part's area and lever arm. */
  private tabulate(probe: Probe, way: number): Table {
    const { context, root } = this;
    const { write, unknowns } = context;
    const key = `${probe.near.key} ${unknowns.open.length ? 'open' : 'solved'} ${probe.at.key}`;
    const known = this.tables.get(key);
    if (known) return known;
    const ends = [fixedEnd(root.at), probe];
    const parts =
      way > 0 ? partsBetween(context, ends[0], ends[1]) : partsBetween(context, ends[1], ends[0]);
    const asks: Ask[] = [];
    const rows = parts.map((part) => {
      const number = ++this.areas;
      const arm = probe.at.minus(part.centroid).times(way);
      const mirrored = probe.at
        .minus(part.from.at.plus(part.to.at).minus(part.centroid))
        .times(way);
      const sizes = context.tampering.area?.({
        area: part.area,
        arm,
        mirrored,
        power: part.shape.power,
      });
      const [name, armName] = ['A', 'd'].map((letter) => ex.label(`${letter}${number}`));
      const shape = prose`the ${nameShape(part)} from ${write.length(part.from.at)} to ${write.length(part.to.at)}`;
      const [area, lever] = [
        context.steps.askValue(`area-${number}`, {
          name,
          value: sizes?.area ?? part.area,
          dimension: PURE,
          prompt: prose`Find ${name}, the area of ${shape}, with its sign.`,
        }),
        context.steps.askValue(`arm-${number}`, {
          name: armName,
          value: sizes?.arm ?? arm,
          dimension: LENGTH,
          prompt: prose`Find ${armName}, the distance from the centroid of ${name} to the point at ${write.length(probe.at)}.`,
        }),
      ];
      asks.push(area, lever);
      return { ...part, area: area.value, arm: lever.value, name, armName };
    });
    const substeps = rows.map((row) => {
      const base = row.to.at.minus(row.from.at);
      const height = row.shape.coefficient.times(base.pow(row.shape.power));
      const fraction = ex.quotient(ex.ONE, ex.integer(row.shape.power + 1));
      const sizes = [
        ...(row.shape.power ? [fraction] : []),
        write.length(base),
        write.value(height),
      ];
      return {
        why: prose`A ${nameShape(row)} from ${write.length(row.from.at)} to ${write.length(row.to.at)}:`,
        equations: [
          chain(
            row.name,
            { kind: 'product', factors: sizes.map(ex.grouped) },
            write.value(row.area),
          ),
          chain(row.armName, write.length(row.arm)),
        ],
      };
    });
    const name = this.nameOf(probe);
    const ratio = ex.quotient(context.label('moment'), write.value(context.beam.rigidity));
    const step = context.steps.add({
      id: `areas-${probe.key}`,
      kind: 'moment-area',
      title: `The M/EI diagram from ${root.name} to ${name}`,
      why: prose`${'PX'.includes(name) ? prose`Let ${name} be the point at ${write.length(probe.at)}. ` : ''}Draw
        ${context.sign('deflection') > 0 ? ratio : ex.negation(ratio)} by parts, so that each is a simple shape.
        List each area, and the distance of its centroid from ${name}.`,
      substeps,
      asks,
      conclusion: rows.length ? undefined : prose`Nothing bends this stretch, so there is no area.`,
      marks: [context.markOf(probe.near), context.markOf(root.at)],
      dependsOn: [this.tangentStep],
      sketch: () => this.sketchParts(rows, probe),
    });
    this.tables.set(key, { rows, step });
    return { rows, step };
  }

  private sketchParts(rows: Table['rows'], probe: Probe): Sketch {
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

/** Slopes from the areas of the M/EI diagram, and deflections from their moments. */
export function momentArea(context: Context): Working {
  requireShapes(context, Infinity, 'A sine or cosine load gives no standard areas and centroids.');
  return new MomentArea(context);
}
