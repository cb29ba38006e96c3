import { withUnit } from '../algebra/expr';
import { toText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { Typesetter } from '../algebra/typesetter';
import { FlexureError } from '../errors';
import { RIGIDITY } from '../notation/dimension';
import type { Beam, RigidityStep, Setting } from './model';

/** Sorts the steps of EI, checks that they cover the beam once, and joins equal neighbours. */
export function arrangeRigidity(beam: Beam, { order, typesetter }: Setting): Beam {
  const steps: RigidityStep[] = [];
  let reached = Scalar.ZERO;
  const meet = (position: Scalar, index: number): void => {
    const gap = order.compare(position, reached);
    if (!gap) return;
    const [from, to] = order.sorted([position, reached]).map((x) => toText(typesetter.expanded(x)));
    const message = `EI is ${gap > 0 ? 'missing' : 'given twice'} from ${from} to ${to}.`;
    const path = ['beam', 'EI', index];
    throw new FlexureError('invalid', `${message} Its stretches must meet end to end.`, { path });
  };
  for (const step of beam.steps.toSorted((a, b) => order.compare(a.from, b.from))) {
    meet(step.from, beam.steps.indexOf(step));
    reached = step.to;
    const last = steps.at(-1);
    if (last?.value.equals(step.value)) steps[steps.length - 1] = { ...last, to: step.to };
    else steps.push(step);
  }
  meet(beam.length, beam.steps.length - 1);
  const values = steps.map(({ value }) => value);
  const least = values.reduce((a, b) => (b.over(a).ratio && order.compare(b, a) < 0 ? b : a));
  return { ...beam, steps, rigidity: least };
}

/** A teacher carries a numeric EI through the working by name, and puts its value in at the end. */
export function nameRigidity(setting: Setting, beam: Beam): Setting & { beam: Beam } {
  const isMoved =
    beam.supports.some((s) => s.stiffness ?? s.settlement ?? s.rotation) ||
    beam.loads.some((l) => l.type === 'thermal');
  // Where results are not in proportion to 1/EI, the name would only clutter them.
  if (!beam.rigidity.isConstant || isMoved || beam.isLarge) return { ...setting, beam };
  const { symbols, order, typesetter, units, dimensions } = setting;
  let name = 'EI';
  while (symbols.includes(name)) name += '0';
  const value = beam.rigidity;
  const expr = withUnit(typesetter.show(value), units?.unitFor(RIGIDITY) ?? []);
  const rigidity = Scalar.symbol(name);
  const steps = beam.steps.map((step) => ({
    ...step,
    value: step.value.over(value).times(rigidity),
  }));
  const { style } = typesetter;
  return {
    ...setting,
    beam: { ...beam, rigidity, steps },
    symbols: [...symbols, name],
    given: new Map([...setting.given, [name, { expr, value }]]),
    implied: new Map([[name, value]]),
    dimensions: dimensions && new Map([...dimensions, [name, RIGIDITY]]),
    order: order.adding(name, []).giving(new Map([...order.given, [name, value]])),
    typesetter: new Typesetter({
      ...style,
      order: style.order.toSpliced(style.loads.size, 0, name),
    }),
  };
}
