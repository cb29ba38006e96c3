import { substitute } from '../../lib/algebra/functions';
import { toCode } from '../../lib/algebra/print-code';
import { toLatex } from '../../lib/algebra/print-latex';
import { equationToText, toText } from '../../lib/algebra/print-text';
import { Scalar } from '../../lib/algebra/scalar';
import { scale } from '../../lib/algebra/series';
import { inUnit } from '../../lib/mechanics/numbers';
import { isFinal } from '../../lib/tutor/guide/tasks';
import { answerToText, summarise } from '../../lib/mechanics/summary';

/** A task's own answer, as the engine would write it. */
export function ownAnswer({ ask, sheet }) {
  const write = ask.frame ? sheet.write.inFrame(ask.frame) : sheet.write;
  if (ask.kind === 'equation') return write.linear(ask.zero);
  if (ask.kind === 'value') return write.value(ask.value);
  return write.series(scale(ask.terms(), ask.level === 'slope' ? write.frame.direction : 1));
}

/** That answer as people might type it. */
export function rewritten(solution, task) {
  const { ask, context, step, answer } = task;
  if (ask?.kind === 'choice')
    return [
      ask
        .options()
        .flatMap(({ label, isRight }) => (isRight ? [label] : []))
        .join('; '),
    ];
  if (answer?.options) return answerToText(solution, answer);
  if (isFinal(task) && answer.number && step.id === answer.step)
    return [toText(inUnit(solution.problem, answer.number, answer.unit).expr)];
  if (ask?.unit)
    return [
      toText(
        inUnit(solution.problem, substitute(ask.value, solution.problem.order.given), ask.unit)
          .expr,
      ),
    ];
  if (isFinal(task) || !ask) {
    const lines = summarise(solution, answer);
    return [
      step.kind === 'numbers'
        ? toText(lines[0].sides.at(-1))
        : lines
            .map((line) =>
              equationToText({ ...line, sides: line.sides.slice(0, 2), relations: ['='] }).replace(
                /^\S+ =/,
                '',
              ),
            )
            .join('; '),
    ];
  }
  const expr = ownAnswer(task);
  const [text, code, latex] = [toText, toCode, toLatex].map((print) => print(expr));
  if (ask.kind === 'equation') {
    const [name] = ask.zero.unknowns;
    const { write } = context;
    return [
      `${text} = 0`,
      `0 = ${latex}`,
      `-3*(${code})/7 = 0`,
      `${name} = ${toText(write.linear(ask.zero.solvedFor(name)))}`,
      `${toCode(write.value(ask.zero.toScalar().plus(Scalar.symbol(name))))} = ${name}`,
    ];
  }
  const forms = [
    text,
    code,
    `${toText(ask.name)} = ${text}`,
    `${toLatex(ask.name)} = ${latex}`,
    `(2*(${code}) + (${code}))/3`,
  ];
  return ask.kind === 'function' && ask.level
    ? [...forms, `2*${toText(ask.name)} = 2*(${code})`]
    : forms;
}

/** Plays each line in turn, and returns the verdicts, with the diagnosis of each wrong one. */
export function play(guide, ...lines) {
  return lines.map((line) => {
    if (line === 'go on') return guide.goOn().length ? 'on' : 'stuck';
    if (line === 'show') return guide.hint(3)[0].kind;
    const { verdict, diagnosis, message } = guide.answer(line).judgement;
    return verdict === 'invalid'
      ? `invalid: ${message}`
      : verdict === 'incorrect'
        ? (diagnosis ?? verdict)
        : verdict;
  });
}
