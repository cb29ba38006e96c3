import { equation, type Equation, type Expr, label } from '../algebra/expr';
import type { Scalar } from '../algebra/scalar';
import type { Setting } from '../problem/model';
import type { Derivation } from './step';
import { type Frame, Writer } from './writer';

const BLANK = label('…');

/** For a derivation that is wanted only for its results. Names and places are written, and formulas are left blank. */
export class BlankWriter extends Writer {
  override inFrame(frame: Frame): Writer {
    return new BlankWriter(this.setting, frame);
  }

  override result([name]: readonly Expr[]): Equation {
    return equation(name, BLANK);
  }

  override series(): Expr {
    return BLANK;
  }

  override factoredSeries(): Expr {
    return BLANK;
  }

  override product(): Expr {
    return BLANK;
  }

  override substituted(): Expr {
    return BLANK;
  }

  override linear(): Expr {
    return BLANK;
  }

  protected override show(value: Scalar): Expr {
    return value.isMonomial ? super.show(value) : BLANK;
  }
}

export function writerFor({ isUnread }: Derivation, setting: Setting, frame?: Frame): Writer {
  return isUnread ? new BlankWriter(setting, frame) : new Writer(setting, frame);
}
