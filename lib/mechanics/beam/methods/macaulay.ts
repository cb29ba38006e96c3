import { imposeCondition, supportConditions } from '../conditions';
import type { Context } from '../context';
import { Curve } from '../curve';
import { cutOnce, type Written } from '../moment';
import { solveStatics } from '../statics';
import type { Derived, Working } from '../working';
import { bendInBrackets, Integrated } from './integrating';

export function inBrackets(
  context: Context,
  written: Record<'moment' | 'slope' | 'deflection', Written>,
): Working {
  const derived = (field: keyof typeof written): Derived => ({
    curve: Curve.ofBrackets(
      context,
      written[field].terms.filter((t) => t.power >= 0),
      context.divisor(field),
    ),
    step: written[field].step,
  });
  return new Integrated(context, {
    moment: derived('moment'),
    slope: derived('slope'),
    deflection: derived('deflection'),
  });
}

/** One M(x) for the whole beam, in brackets, integrated twice. */
export function macaulay(context: Context): Working {
  solveStatics(context);
  const moment = cutOnce(context);
  const elastic = bendInBrackets(context, moment, 1);
  for (const condition of supportConditions(context)) {
    imposeCondition(
      context,
      condition,
      condition.field === 'slope' ? elastic.slope : elastic.deflection,
    );
  }
  context.unknowns.solveAll();
  return inBrackets(context, { moment, ...elastic });
}
