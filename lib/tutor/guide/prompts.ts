import * as ex from '../../algebra/expr';
import { nameToText, toText, unitToText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import type { EquationAsk, FunctionAsk } from '../../derivation/ask';
import type { Picture } from '../../derivation/picture';
import { listOf, prose, type Prose } from '../../derivation/prose';
import type { Sketch } from '../../derivation/sketch';
import type { Solution } from '../../mechanics/solution';
import type { Field } from '../../problem/model';
import { describeForms } from '../forms';
import { principleOf } from './hints';
import { unknownsAt } from './reading';
import { type BeamTask, isFinal, isOnBeam, type Task } from './tasks';

/** A condition that can be picked on the figure. Every place offers the same, so they give nothing away. */
export interface Spot {
  /** A fraction of the length. */
  readonly at: number;
  readonly place: string;
  readonly conditions: readonly string[];
}

/** All that the browser is told of a task. */
export interface Prompt {
  readonly title: string;
  readonly words: Prose;
  /** What may be typed. */
  readonly forms: string;
  readonly sketch?: Sketch | Picture;
  readonly options?: readonly string[];
  readonly picks?: readonly Spot[];
  /** For the maths keyboard. */
  readonly symbols: readonly string[];
}

const FUNCTIONS = {
  load: 'Write the load between the ends as one function,',
  shear: 'Write the shear force',
  moment: 'Write the bending moment',
  curvature: 'Relate the curvature to the moment. Write',
  slope: 'Find the slope',
  deflection: 'Find the deflection',
};

function functionWords({ context, step }: BeamTask, ask: FunctionAsk): Prose {
  if (ask.prompt || !ask.level) return ask.prompt ?? [];
  const write = ask.frame ? context.write.inFrame(ask.frame) : context.write;
  const where =
    context.segments.length < 2
      ? []
      : ask.within
        ? prose` for ${write.range(ask.within.from, ask.within.to)}`
        : prose` for the whole beam`;
  const { origin, direction, variable } = write.frame;
  const frame =
    /\d/.test(variable) && step.kind === 'moment-equation'
      ? prose` Measure ${write.variable} ${direction > 0 ? 'rightward' : 'leftward'} from ${ex.equation(context.write.variable, context.write.length(origin))}.`
      : [];
  const names = [...new Set(ask.terms().flatMap(({ coefficient }) => [...coefficient.symbols]))];
  const kinks =
    ask.level === 'slope' && step.kind === 'integrate'
      ? names.filter((name) => /^p[hs]i_/.test(name) && context.unknowns.declared.has(name))
      : [];
  const turns = kinks.length
    ? prose` Call the turn at ${kinks.length > 1 ? 'each' : 'the'} hinge ${listOf(kinks.map(ex.symbol))}.`
    : [];
  const inner =
    ask.level === 'load'
      ? context.reactions.filter(({ value }) => names.some((name) => value.symbols.has(name)))
      : [];
  const reactions = inner.length
    ? prose` It includes ${listOf(inner.map(({ value }) => write.value(value)))}, as drawn.`
    : [];
  return prose`${step.kind === 'integrate' ? 'Integrate, and write' : FUNCTIONS[ask.level]} ${ask.name}${where}.${frame}${turns}${reactions}`;
}

function picksFor({ context, earlier }: BeamTask): Spot[] {
  const { beam, write, segments } = context;
  const written = earlier.flatMap(({ asks }) => asks).filter((ask) => ask.kind === 'function');
  const isPiecewise = segments.length > 1 && written.some(({ within }) => within);
  if (written.some(({ frame }) => frame && /\d/.test(frame.variable))) return [];
  const fields: Field[] = written.some(({ level }) => level === 'load')
    ? ['deflection', 'slope', 'moment', 'shear']
    : ['deflection', 'slope'];
  const length = context.drawn(beam.length);
  const places = [...context.stations, beam.length.over(2)].filter(
    (x, k, all) => all.findIndex((other) => context.drawn(other) === context.drawn(x)) === k,
  );
  return places
    .sort((a, b) => context.drawn(a) - context.drawn(b))
    .map((x: Scalar) => {
      const name = (field: Field, segment?: number): string =>
        toText(context.label(field, write.length(x), { segment }));
      const before = segments.findIndex(({ to }) => to.equals(x)) + 1;
      const meets = isPiecewise && before > 0 && before < segments.length;
      const joint = context.joints.find(({ at }) => at.equals(x));
      return {
        at: context.drawn(x) / length,
        place: `${joint ? `${joint.name}, ` : ''}${write.frame.variable} = ${toText(write.length(x))}`,
        conditions: [
          ...fields.map((field) => `${name(field)} = 0`),
          ...(meets
            ? fields.map((field) => `${name(field, before)} = ${name(field, before + 1)}`)
            : []),
        ],
      };
    });
}

function equationPrompt(task: BeamTask, { states }: EquationAsk): Omit<Prompt, 'symbols'> {
  const { step, context } = task;
  const unknowns = [...unknownsAt(task).keys()].map(nameToText).join(', ');
  if (step.kind === 'equilibrium' && !states)
    return {
      title: 'Equilibrium',
      words: prose`Write an equation of equilibrium for the free body. Any will do that you have not used.`,
      forms: `An equation in ${context.reactions.map(({ freedom, joint }) => context.reactionName(freedom, joint.name)).join(', ')}.`,
    };
  if (step.kind === 'compatibility')
    return {
      title: 'Compatibility',
      words: prose`Write the equation that makes the beam fit the support that is lit in the figure.`,
      forms: `An equation in ${unknowns}, with each movement written out as a formula.`,
    };
  const words =
    step.kind === 'equilibrium'
      ? prose`State what the shear or the moment is at an end, in terms of the reaction there.`
      : prose`State a condition that the beam must meet, and that you have not used.`;
  return {
    title: 'A condition',
    words,
    forms: `Pick one on the figure, or type it: a condition such as ${toText(context.label('slope', ex.symbol('…')))} = …, or an equation in ${unknowns}.`,
    picks: picksFor(task),
  };
}

export function promptFor(solution: Solution, task: Task): Prompt {
  const { ask, answer, step, sheet } = task;
  const { setting, write } = sheet;
  const title = principleOf(task).name;
  const own = [...setting.symbols, write.frame.variable];
  if (answer && (isFinal(task) || !ask)) {
    const isNumbers = step.kind === 'numbers';
    const form = isNumbers
      ? 'numeric'
      : answer.question.form === 'numeric'
        ? undefined
        : answer.question.form;
    const words = isNumbers && ask?.kind === 'value' ? ask.prompt! : prose`Find ${answer.wording}.`;
    return {
      title,
      words,
      forms: describeForms(solution, { ...answer, question: { ...answer.question, form } }),
      symbols: own,
    };
  }
  if (!ask) throw new Error(`The task ${task.key} asks for nothing.`);
  const symbols = [
    ...own,
    ...(isOnBeam(task) ? unknownsAt(task) : (sheet.unknowns?.declared ?? new Map())).keys(),
  ];
  const units = setting.units
    ? ` Plain numbers are in ${setting.units.force} and ${setting.units.length}.`
    : '';
  if (ask.kind === 'choice')
    return {
      title,
      words: ask.prompt,
      forms: 'Tick all that apply.',
      options: ask.options().map(({ label }) => label),
      symbols,
    };
  const sketch = ['moment-equation', 'member-forces', 'plastic-modulus'].includes(step.kind)
    ? undefined
    : step.sketch?.();
  if (ask.kind === 'value') {
    const second = ask.coordinate
      ? ` and ${nameToText(ask.coordinate)} (type ${ask.coordinate})`
      : '';
    const forms = ask.unit?.length
      ? `A number with its unit (${unitToText(ask.unit)}, or any that fits).`
      : `A formula${ask.isAlongMember ? ` in x${second}` : ' or a number'}.${units}`;
    return {
      title,
      words: ask.prompt ?? prose`Find ${ask.name}.`,
      forms,
      sketch,
      symbols: ask.coordinate ? [...symbols, ask.coordinate] : symbols,
    };
  }
  if (!isOnBeam(task)) throw new Error(`The task ${task.key} has no beam.`);
  const { context } = task;
  if (ask.kind === 'equation') {
    const prompt = equationPrompt(task, ask);
    return {
      ...prompt,
      forms: prompt.forms + units,
      symbols: prompt.picks
        ? [...symbols, context.convention.letters.deflection, 'M', 'V']
        : symbols,
    };
  }
  const constant = ask.constant ? ' Give the new constant any name, such as C1 or C2.' : '';
  const brackets =
    ask.within || context.segments.length < 2
      ? ''
      : ' Type a bracket as <x-a>^2, or put semicolons between segments.';
  return {
    title,
    words: functionWords(task, ask),
    forms: `Reactions may stay as names.${constant}${brackets}${units}`,
    sketch,
    symbols: [...symbols, ...(ask.constant ? [ask.constant] : [])],
  };
}
