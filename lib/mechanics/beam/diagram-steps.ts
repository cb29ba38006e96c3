import * as ex from '../../algebra/expr';
import type { Equation } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import { prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { type Action, FIELD_DIMENSIONS, type Side } from '../../problem/model';
import { loadTerms } from './actions';
import type { Context } from './context';
import { cutIntoPieces } from './curve';
import { cutSegment } from './moment';

export const DIAGRAM_ROUTES = ['sections', 'areas'] as const;
export type DiagramRoute = (typeof DIAGRAM_ROUTES)[number];

type Internal = 'shear' | 'moment';

function solvedActions(context: Context): Action[] {
  return context.actions.map((action) =>
    'value' in action ? { ...action, value: context.unknowns.value(action.value) } : action,
  );
}

function ordinate(
  context: Context,
  field: Internal,
  at: Scalar,
  side: Side,
  value: Scalar,
  working: ex.Expr[] = [],
): Equation {
  const name = context.label(field, context.write.length(at), { side });
  return context.write.result([name, ...working], value, FIELD_DIMENSIONS[field]);
}

/** A cut in each segment gives M and V there, and their end values are the corners of the diagrams. */
function bySections(context: Context): void {
  const { write } = context;
  const actions = solvedActions(context);
  context.segments.forEach(({ from, to }, k) => {
    const cut = cutSegment(context, k, actions);
    const shear = series.scale(
      series.collect(series.differentiate(cut.terms)),
      context.sign('shear'),
    );
    const ends = (field: Internal, terms: series.Series): Equation[] => [
      ordinate(context, field, from, 'right', series.valueAt(terms, from)),
      ordinate(context, field, to, 'left', series.valueAt(terms, to)),
    ];
    context.steps.add({
      id: `diagram-${k + 1}`,
      kind: 'diagram',
      title: `Plot segment ${k + 1}`,
      why: prose`The vertical forces on the same free body give the shear. Plot both between their end values.`,
      equations: [
        chain(context.label('shear', write.variable, { segment: cut.number }), write.series(shear)),
        ...ends('shear', shear),
        ...ends('moment', cut.terms),
      ],
      marks: [from, to].map((x) => context.markOf(x)),
      dependsOn: [cut.step],
    });
  });
}

const SHAPES = ['constant', 'a straight line', 'a parabola', 'a cubic'];

function shapeOf(terms: series.Series): string {
  return terms.some((t) => t.wave)
    ? 'a wave'
    : (SHAPES[Math.max(0, ...terms.map((t) => t.power))] ?? 'a curve');
}

/** Walks along the beam: point actions make jumps, and areas make changes. */
function byAreas(context: Context): void {
  const { write } = context;
  const actions = solvedActions(context);
  const sign = context.sign('shear');
  const loads = cutIntoPieces(
    actions.flatMap((action) => loadTerms(action)),
    context,
  );
  const now = { shear: Scalar.ZERO, moment: Scalar.ZERO };
  const change = (field: Internal, at: Scalar, side: Side, by: Scalar): Equation => {
    const working =
      now[field].isZero || by.isZero ? [] : [ex.sum([write.value(now[field]), write.value(by)])];
    now[field] = now[field].plus(by);
    return ordinate(context, field, at, side, now[field], working);
  };
  const jumpsAt = (at: Scalar): Substep[] =>
    (['shear', 'moment'] as const).flatMap((field) => {
      const here = actions.flatMap((a) =>
        a.type === (field === 'shear' ? 'point' : 'couple') && context.isAt(a.at, at)
          ? [a.value]
          : [],
      );
      const jump = Scalar.sum(here).times(field === 'shear' ? sign : -1);
      const why =
        field === 'shear'
          ? 'A point force makes the shear jump:'
          : 'A couple makes the moment jump, upward if it is clockwise:';
      return jump.isZero ? [] : [{ why: [why], equations: [change(field, at, 'right', jump)] }];
    });

  loads.forEach(({ from, to, terms }, k) => {
    const opening = jumpsAt(from);
    const gained = series.integrate(series.asBrackets(series.expandAbout(terms, from)));
    const gradient = series.collect([
      series.term(now.shear.times(sign), 0, { origin: from, isBracket: true }),
      ...gained,
    ]);
    const bending = series.integrate(gradient);
    const minus = (factor: number): string => (factor > 0 ? '' : 'minus ');
    const isLast = k === loads.length - 1;
    const name = context.label('moment', write.length(to), { side: 'left' });
    const reached = now.moment.plus(series.valueAt(bending, to));
    const ask =
      !isLast &&
      context.steps.askValue(`diagram-${k + 1}`, {
        name,
        value: reached,
        dimension: FIELD_DIMENSIONS.moment,
        prompt: prose`For the diagram, find ${name}, the bending moment just left of ${chain(write.variable, write.length(to))}.`,
      });
    const growth = (ask ? ask.value : reached).minus(now.moment);
    const substeps: Substep[] = [
      ...opening,
      {
        why: terms.length
          ? prose`The shear changes by ${minus(sign * context.sign('load'))}the area under the load, along ${shapeOf(gradient)}:`
          : prose`With no load here, the shear stays the same:`,
        equations: [change('shear', to, 'left', series.valueAt(gained, to).times(sign))],
      },
      {
        why: gradient.length
          ? prose`The moment changes by ${minus(sign)}the area under the shear, along ${shapeOf(bending)}:`
          : prose`With no shear, the moment stays the same:`,
        equations: [change('moment', to, 'left', growth)],
      },
      ...(isLast ? jumpsAt(to) : []),
    ];
    const closes = isLast && now.shear.isZero && now.moment.isZero;
    context.steps.add({
      id: `diagram-${k + 1}`,
      kind: 'diagram',
      title: `Shear and moment by areas${loads.length > 1 ? `, segment ${k + 1}` : ''}`,
      why: prose`Walk along ${write.range(from, to)}.`,
      substeps,
      asks: ask ? [ask] : [],
      conclusion: closes ? prose`Both diagrams close at zero, as they must.` : undefined,
      marks: [from, to].map((x) => context.markOf(x)),
      dependsOn: [context.steps.last],
    });
  });
}

/** Builds the shear and moment diagrams, once the reactions are known. */
export function drawDiagrams(context: Context, route: DiagramRoute): void {
  (route === 'sections' ? bySections : byAreas)(context);
}
