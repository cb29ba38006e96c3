// Times full solutions, with every step and its LaTeX, against SymPy's deflection alone.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { evaluate } from 'mathjs/number';
import { main } from '../dist/cli.js';
import { manyLoads, manySpans, symbolicPositions, variedBeams } from './bench-beams.js';
import { root } from './freshness.js';

const COMPARED = 35;
const BATCH = 700;
const METHODS = [
  'macaulay',
  'integration',
  'load-equation',
  'superposition',
  'moment-area',
  'energy',
];

const folder = mkdtempSync(join(tmpdir(), 'flexure-bench-'));
let saved = 0;

function save(problem) {
  const file = join(folder, `${saved++}.json`);
  writeFileSync(file, JSON.stringify(problem));
  return file;
}

async function timed(work) {
  const started = process.hrtime.bigint();
  const result = await work();
  return { result, ms: Number(process.hrtime.bigint() - started) / 1e6 };
}

/** From the file to the line of JSON, in this process. */
async function solveHere(problems, ...flags) {
  const [files, lines] = [problems.map(save), []];
  const { result, ms } = await timed(() =>
    main(['solve', ...files, '--json', ...flags], { out: (line) => lines.push(line) }),
  );
  if (result) throw new Error(lines.find((line) => !JSON.parse(line).ok));
  return { lines, each: ms / problems.length };
}

async function solveAsCommand(problems) {
  const args = [join(root, 'bin/flexure.js'), 'solve', '--json', ...problems.map(save)];
  const { result, ms } = await timed(() =>
    spawnSync(process.execPath, args, { maxBuffer: 2 ** 30 }),
  );
  if (result.status) throw new Error('The command failed.');
  return ms;
}

function solveInSymPy(problems) {
  const script = readFileSync(join(root, 'scripts/bench_sympy.py'), 'utf8');
  const { status, stdout } = spawnSync('python3', ['-c', script], {
    input: JSON.stringify(problems),
  });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

function agrees(line, { value }) {
  const expr = JSON.parse(line).answers.curve.expr.replaceAll('E', 'Y');
  const mac = (distance, power) => (distance < 0 ? 0 : distance ** power);
  const ours = evaluate(expr, { mac, L: 3, P: 5, w: 7, Y: 11, I: 13, x: 21 / 17 });
  return Math.abs(ours - value) <= 1e-9 * Math.abs(value) + 1e-12;
}

const row = (label, ms, more = '') =>
  console.log(`${label.padEnd(58)}${ms.toFixed(1).padStart(9)} ms${more}`);

try {
  // Other beams warm the compiler, as they would in a server. No result is kept between solutions.
  await solveHere(variedBeams(200, 1));
  const beams = variedBeams(COMPARED, 2);
  const ours = await solveHere(beams);
  const sympy = solveInSymPy(beams);
  const theirs = sympy && (1000 * sympy.reduce((sum, { seconds }) => sum + seconds, 0)) / COMPARED;
  const against = (ms) => (theirs ? `   ${Math.round(theirs / ms)}× faster` : '');
  if (sympy) row(`SymPy, deflection alone, mean of ${COMPARED} beams`, theirs);
  else console.log('Python has no SymPy, so there is nothing to compare with.');
  if (sympy?.some((result, k) => !agrees(ours.lines[k], result)))
    throw new Error('The two disagree.');
  row('Flexure, full solution, the same beams', ours.each, against(ours.each));
  const batch = (await solveAsCommand(variedBeams(BATCH, 2))) / BATCH;
  row(`solve --json on ${BATCH} files, a file, start-up included`, batch, against(batch));
  const starts = [];
  for (const beam of beams.slice(0, 5)) starts.push(await solveAsCommand([beam]));
  row('solve --json on one file, median of 5', starts.sort((a, b) => a - b)[2]);

  for (const method of METHODS) {
    await solveHere(variedBeams(COMPARED, 3), '--method', method);
    row(`  by ${method}`, (await solveHere(beams, '--method', method)).each);
  }
  const growth = [
    ...[10, 100].map((n) => [`${n} loads`, manyLoads(n)]),
    ...[3, 30].map((n) => [`${n} spans`, manySpans(n)]),
    ...[1, 2, 3, 4].map((n) => [`${n} symbolic position${n > 1 ? 's' : ''}`, symbolicPositions(n)]),
  ];
  for (const [label, problem] of growth) row(label, (await solveHere(Array(5).fill(problem))).each);
  console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
} finally {
  rmSync(folder, { recursive: true });
}
