// Simulated students against the production build, on loopback. Name parts to run only those: class, term, pages.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { root } from './freshness.js';
import { weigh } from './load/pages.js';
import { serve, stolenMs } from './load/server.js';

const number = (fallback) => ({ type: 'string', default: `${fallback}` });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { students: number(1000), every: number(5), seconds: number(120) },
});
const [students, every, seconds] = [values.students, values.every, values.seconds].map(Number);

delete process.env.DATABASE_URL;
const outfile = join(root, 'dist/load-school.js');
await build({
  entryPoints: [join(root, 'scripts/load/school.js')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
const { prepareClass, prepareTerm } = await import(
  new URL('../dist/load-school.js', import.meta.url)
);
rmSync(outfile);

const percentile = (replies, share) =>
  replies.map(({ ms }) => ms).sort((a, b) => a - b)[Math.floor((replies.length - 1) * share)];
const row = (label, text) => console.log(`${label.padEnd(46)}${text}`);
function spread(replies) {
  const errors = replies.filter(({ isGood }) => !isGood).length;
  const [median, most] = [0.5, 0.95].map((share) => percentile(replies, share)?.toFixed(0));
  return `${replies.length} requests, ${errors} errors; median ${median} ms, 95th percentile ${most} ms`;
}

let untold = 5;

/** The first few failures are shown, and no reply's text is kept. */
function result({ status, text, ms }, path, kind, isGood) {
  if (!isGood && untold-- > 0) console.error(`${kind} at ${path}: ${status} ${text.slice(0, 200)}`);
  return { ms, kind, isGood, at: Date.now() };
}

/** A reply is good only if it has the verdict that the line deserves. */
async function perform(server, student) {
  const { id, number: problem, kind, text, isWrong } = student.acts.shift();
  const path = `/assignments/${id}/${problem}`;
  if (kind === 'open') {
    Object.assign(student, { position: 0, held: 0 });
    const reply = await server.get(path, student.cookie);
    return result(reply, path, kind, reply.text.includes('You write each step'));
  }
  const request = { position: student.position, kind, text };
  const sent = { method: 'macaulay', request, held: student.held };
  const reply = await server.post(`${path}/turn`, student.cookie, sent);
  const [position, step] = [/"position":(\d+)/, /"task":\{"key":"\d+","number":(\d+)/].map((key) =>
    Number(key.exec(reply.text)?.[1]),
  );
  const isMarked =
    kind === 'hint' || reply.text.includes(`"verdict":"${isWrong ? 'incorrect' : 'correct'}"`);
  Object.assign(student, { position: position || student.position, held: step - 1 || 0 });
  // One line can answer two tasks, and then the next is not needed.
  if (position - request.position > 1)
    student.acts.splice(
      0,
      student.acts.findIndex((act) => act.kind === 'answer' && !act.isWrong) + 1,
    );
  return result(reply, path, isWrong ? 'wrong' : kind, isMarked && position > request.position);
}

/** About the acts that one problem takes. */
const STAGGER = 19;

/** A class is soon spread over a problem's steps. This gets it there without waiting. */
async function stagger(server, everyone) {
  const [queue, replies] = [[...everyone.entries()], []];
  const hurry = async () => {
    for (let next; (next = queue.pop());)
      for (let k = 0; k < next[0] % STAGGER; k++) replies.push(await perform(server, next[1]));
  };
  await Promise.all(Array.from({ length: 8 }, hurry));
  return replies;
}

async function lectureHall(site) {
  const everyone = await prepareClass(site, students, (seconds / every + STAGGER) * 1.2);
  const server = await serve(site.data);
  try {
    const started = Date.now();
    const opened = await Promise.all(everyone.map((student) => perform(server, student)));
    row(
      `${students} students open one assignment at once`,
      `${spread(opened)}; all in ${((Date.now() - started) / 1000).toFixed(1)} s`,
    );

    row('they spread out over its steps', spread(await stagger(server, everyone)));

    const [replies, memory, cpu, end] = [[], [], server.cpuMs(), Date.now() + seconds * 1000];
    const watch = async () => {
      while (Date.now() < end) memory.push(await sleep(seconds * 100).then(server.megabytes));
    };
    const study = async (student, k) => {
      for (
        let next = Date.now() + (k / students) * every * 1000;
        next < end && Date.now() < end;
        next += every * 1000
      ) {
        await sleep(next - Date.now());
        replies.push(await perform(server, student));
      }
    };
    const [own, stolen] = [process.cpuUsage(), stolenMs()];
    await Promise.all([watch(), ...everyone.map(study)]);
    row(
      `each acts every ${every} s, for ${seconds} s`,
      `${(replies.length / seconds).toFixed(0)} a second served, of ${(students / every).toFixed(0)} wanted`,
    );
    const checks = replies.filter(({ kind }) => kind === 'answer' || kind === 'wrong');
    row('  checks', spread(checks));
    const tenthOf = ({ at }) => Math.min(9, Math.floor(10 - (end - at) / (seconds * 100)));
    const tenths = memory.map((_, k) => checks.filter((check) => tenthOf(check) === k));
    row(
      '    95th percentile, ms, through the run',
      tenths.map((some) => percentile(some, 0.95)?.toFixed(0)).join(' '),
    );
    for (const [kind, label] of Object.entries({
      wrong: '    of those, wrong lines',
      hint: '  hints',
      open: '  pages',
    }))
      row(label, spread(replies.filter((reply) => reply.kind === kind)));
    row(
      '  server CPU for each request',
      `${((server.cpuMs() - cpu) / replies.length).toFixed(1)} ms`,
    );
    const { user, system } = process.cpuUsage(own);
    row(
      '  and the simulated students’ own',
      `${((user + system) / 1000 / replies.length).toFixed(1)} ms`,
    );
    row(
      '  CPU that this machine’s host withheld',
      `${((stolenMs() - stolen) / seconds / 10).toFixed(1)}% of a core`,
    );
    row('  server memory, MB, through the run', memory.map(Math.round).join(' '));
  } finally {
    await server.stop();
  }
}

async function term(site) {
  const files = readdirSync(join(root, 'content/problems'), { recursive: true }).filter((file) =>
    file.endsWith('.yaml'),
  );
  const {
    addAttempts,
    students: all,
    instructor,
    classId,
  } = await prepareTerm(
    site,
    files.map((file) => basename(file, '.yaml')),
  );
  for (const [total, more] of [
    ['100,000', 100_000],
    ['1,000,000', 900_000],
  ]) {
    await addAttempts(more);
    const server = await serve(site.data);
    for (const [label, path, cookieOf] of [
      ['dashboard', '/progress', (k) => all[k * 7].cookie],
      ['gradebook of 500 students', `/classes/${classId}/marks`, () => instructor],
    ]) {
      const replies = [];
      for (let k = 0; k < 25; k++) replies.push(await server.get(path, cookieOf(k)));
      row(
        `${total} attempts: ${label}`,
        spread(replies.slice(5).map((reply) => ({ ...reply, isGood: reply.status === 200 }))),
      );
    }
    await server.stop();
  }
}

async function pages(site) {
  const server = await serve(site.data);
  const paths = ['?step=99', '/guided'].map((mode) => `/problems/simple-point-load-numbers${mode}`);
  const rows = await weigh(server.url, paths).finally(server.stop);
  for (const { path, width, kilobytes, shift } of rows)
    row(
      `…${path.slice(-22)} at ${width} px`,
      `${kilobytes.toFixed(0)} kB of gzipped script; layout shift ${shift.toFixed(4)}`,
    );
}

for (const [name, part] of Object.entries({ class: lectureHall, term, pages })) {
  if (positionals.length && !positionals.includes(name)) continue;
  const data = mkdtempSync(join(tmpdir(), 'flexure-load-'));
  delete process.env.FLEXURE_SECRET;
  await part({ root, data }).finally(() => rmSync(data, { recursive: true }));
}
