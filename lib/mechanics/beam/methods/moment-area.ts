import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import { prose, type Prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import { supportConditions, symmetricConditions } from '../conditions';
import type { Context } from '../context';
import { plotDeflection } from '../reference';
import { sketchBeam } from '../sketches';
import { solveStatics } from '../statics';
import { isSymmetric } from '../symmetry';
import type { Working } from '../working';
import { kinkAt } from './integrating';
import { Areas, freeLetter } from './moment-area-table';
import { type Elastic, Pointwise, type Probe, type Sum } from './pointwise';
import { firmestJoint, requireShapes, type Root, rootAt } from './primary';

/** With no support to fix a direction, symmetry gives a level tangent at the middle. */
export function centresTangent(context: Context): boolean {
  return !firmestJoint(context).moment && !context.hinges.length && isSymmetric(context);
}

class MomentArea extends Pointwise {
  protected readonly kind = 'moment-area';
  private readonly root: Root;
  private readonly tangentStep: string;
  private readonly areas: Areas;
  private readonly fitsSupports: boolean = false;

  constructor(context: Context) {
    super(context);
    const { joints, beam } = context;
    const firmest = firmestJoint(context);
    const isMirrored = centresTangent(context);
    solveStatics(context, isMirrored);
    const centre = joints.length % 2 ? joints[joints.length >> 1] : undefined;
    this.root = isMirrored
      ? rootAt(context, centre?.name ?? freeLetter(context, 'O'), beam.length.over(2), {
          joint: centre,
          isLevel: true,
        })
      : rootAt(context, firmest.name, firmest.at, { joint: firmest });
    this.tangentStep = this.drawTangent(isMirrored);
    this.areas = new Areas(context, this.root, this.tangentStep);
    const conditions = isMirrored ? symmetricConditions(context) : supportConditions(context);
    for (const condition of conditions)
      if (!condition.at.equals(this.root.at)) this.impose(condition);
    context.unknowns.solveAll();
    this.fitsSupports = true;
  }

  protected evaluate(field: Elastic, probe: Probe): Sum {
    const { context, root } = this;
    const { write, unknowns } = context;
    const way = this.beyond(probe, root.at);
    const name = context.label(field, write.length(probe.at));
    const isIgnored =
      context.tampering.ignoresTangent && field === 'deflection' && this.fitsSupports;
    const [slope, deflection] = [root.slope, root.deflection].map((value) =>
      isIgnored ? Scalar.ZERO : unknowns.shortened(value),
    );
    const table = context.isAt(probe.near, root.at)
      ? undefined
      : this.areas.tabulate(probe, way, field === 'deflection');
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
    const dependsOn = [this.tangentStep, ...table.steps];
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
    const { arms } = table;
    const point = this.areas.nameOf(probe);
    const moments = rows.map(({ area }, k) => area.times(arms[k].value));
    const deviation = ex.label(`t_${point}/${root.name}`);
    const total = unknowns.linear(...moments);
    const products = ex.sum(rows.map((row, k) => ex.product([row.name, arms[k].name])));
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
      why: prose`By the second theorem, ${point} lies off the tangent at ${root.name} by
        ${deviation}, the moment about ${point} of the areas in between.${
          slope.isZero && deflection.isZero ? '' : ' Add the height of the tangent itself.'
        }${hinged}`,
      equations: rows.length
        ? [chain(deviation, products, withoutZeros(moments.map(write.value)), write.linear(total))]
        : [],
      sides: [name, withoutZeros([...rigid, ...(rows.length ? [deviation] : [])])],
      dependsOn,
    };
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
}

/** Slopes from the areas of the M/EI diagram, and deflections from their moments. */
export function momentArea(context: Context): Working {
  requireShapes(context, Infinity, 'A sine or cosine load gives no standard areas and centroids.');
  return new MomentArea(context);
}
