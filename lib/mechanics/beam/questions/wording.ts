import { type Expr, symbol } from '../../../algebra/expr';
import { toText } from '../../../algebra/print-text';
import type { Scalar } from '../../../algebra/scalar';
import { prose, type Prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import { LENGTH } from '../../../notation/dimension';
import {
  type BeamQuantity,
  dimensionOfQuantity,
  type Field,
  type Quantity,
} from '../../../problem/model';
import type { Sense } from '../../answer';
import type { Context } from '../context';
import { FIELD_NAMES } from '../working';

const FIELD_SENSES: Readonly<Partial<Record<Field, Sense>>> = {
  deflection: 'vertical',
  slope: 'turning',
  moment: 'bending',
};

/** The field of which a quantity is a value. */
export function fieldOf(quantity: Quantity): Field | undefined {
  return 'field' in quantity && !(quantity.kind === 'extreme' && quantity.wants === 'position')
    ? quantity.field
    : undefined;
}

export function senseOf(quantity: Quantity): Sense | undefined {
  if (quantity.kind === 'reaction') return quantity.of === 'force' ? 'vertical' : 'turning';
  const field = fieldOf(quantity);
  return field && FIELD_SENSES[field];
}

/** What a question asks for, as it would follow "Find". */
export function describeQuantity(context: Context, quantity: BeamQuantity): Prose {
  const { write } = context;
  const length = (x: Scalar): Expr => write.quantity(x, LENGTH, write.length(x));
  const place = (x: Scalar): Prose => [chain(write.variable, length(x))];
  const range =
    'from' in quantity && (quantity.from ?? quantity.to)
      ? prose`${quantity.from ? prose` from ${place(quantity.from)}` : ''}${quantity.to ? prose` up to ${place(quantity.to)}` : ''}`
      : [];
  switch (quantity.kind) {
    case 'curve':
      return prose`the ${quantity.field === 'deflection' ? 'elastic curve' : FIELD_NAMES[quantity.field]} ${context.label(quantity.field, write.variable)}`;
    case 'point':
      return prose`the ${FIELD_NAMES[quantity.field]} ${quantity.side ? `just ${quantity.side} of` : 'at'} ${place(quantity.at)}`;
    case 'reaction': {
      const joint = context.joints.find(({ at }) => at.equals(quantity.at));
      return prose`the reaction${quantity.of === 'moment' ? ' moment' : ''} at ${joint?.name ?? place(quantity.at)}`;
    }
    case 'extreme':
      return prose`the ${quantity.wants === 'position' ? 'position of the ' : ''}greatest ${FIELD_NAMES[quantity.field]}${range}`;
    case 'inflection':
      return prose`the first inflection point${range}`;
    case 'stiffness':
      return prose`the stiffness under the load`;
    case 'lift-off':
      return prose`the length that lifts off the table`;
    case 'serviceability': {
      const [live, total] = [quantity.limits.live, quantity.limits.total].map(
        ({ value, isDivisor }) =>
          isDivisor ? `span/${toText(write.value(value))}` : length(value),
      );
      const limits = prose`(${live} under live load, ${total} in all)`;
      return quantity.symbol
        ? prose`the least ${symbol(quantity.symbol)} that keeps within the deflection limits ${limits}`
        : prose`the greatest ratio of a deflection to its limit ${limits}`;
    }
    case 'unknown': {
      const field = fieldOf(quantity.where);
      const target = quantity.equals.times(field ? context.sign(field) : 1);
      const size = target.isZero
        ? 'zero'
        : prose`equal to ${write.quantity(target, dimensionOfQuantity(quantity.where))}`;
      return prose`the value of ${symbol(quantity.symbol)} that makes ${describeQuantity(context, quantity.where)} ${size}`;
    }
  }
}
