// Every page, route and server action: who may use it, and how to call it.
import { issueTicket } from '../../lib/server/accounts/tickets';
import { formOf } from './requests';
import { BRACKET, PASSWORD, settings } from './school';

export const VISITORS = [
  'guest',
  'student',
  'classmate',
  'outsider',
  'instructor',
  'colleague',
  'administrator',
];
const ALL = VISITORS;
const SIGNED_IN = ALL.slice(1);
const TEACHERS = ['instructor', 'colleague', 'administrator'];
const OWNER = ['instructor', 'administrator'];
const CLASS = ['student', 'classmate'];
const [SELF, ADMIN] = [['student'], ['administrator']];

const none = () => [];
const inClass = (w) => [{ id: w.whole.id }];
const slug = 'simple-uniform';
const ticket = async (w, ...kind) => (await issueTicket(w.db, ...kind)).split('/').at(-1);
const MODEL = { beam: { length: 'L', supports: [{ type: 'fixed', at: '0' }] } };

/** A page takes its params and its query. A file may be tried in several ways. */
export const PAGES = [
  ...[
    '',
    'learn/',
    'learn/cases/',
    'learn/formulas/',
    'problems/',
    'solve/',
    'progress/',
    'practice/',
    'plan/',
    'exam/',
    'account/',
    'sign-in/',
    'sign-up/',
  ].map((path) => [`${path}page.tsx`, ALL, none]),
  ['learn/[unit]/page.tsx', ALL, () => [{ unit: 'energy' }]],
  ...[
    'page.tsx',
    ...['guided', 'own', 'sketch', 'working', 'mistake'].map((mode) => `${mode}/page.tsx`),
    'export/route.ts',
  ].flatMap((file) => [
    [`problems/[slug]/${file}`, ALL, () => [{ slug }, { format: 'markdown' }]],
    [`problems/[slug]/${file}`, OWNER, (w) => [{ slug: w.draft }, { format: 'markdown' }]],
    [`problems/[slug]/${file}`, [], (w) => [{ slug: w.setSlug }, { format: 'markdown' }]],
  ]),
  ['exam/[id]/page.tsx', SELF, (w) => [{ id: w.exam }]],
  ['account/export/route.ts', ALL, none],
  ['welcome/[token]/page.tsx', ALL, async (w) => [{ token: await ticket(w, 'instructor') }]],
  ['join/[code]/page.tsx', ALL, (w) => [{ code: w.whole.code }]],
  ['admin/page.tsx', ADMIN, none],
  ['classes/page.tsx', SIGNED_IN, none],
  ...[
    'page.tsx',
    'roster/page.tsx',
    'marks/page.tsx',
    'assign/page.tsx',
    'marks.csv/route.ts',
    'links.csv/route.ts',
  ].map((file) => [`classes/[id]/${file}`, OWNER, inClass]),
  ['assignments/[id]/page.tsx', [...CLASS, ...OWNER], (w) => [{ id: w.own }]],
  ['assignments/[id]/page.tsx', OWNER, (w) => [{ id: w.future }]],
  ['assignments/[id]/[number]/page.tsx', CLASS, (w) => [{ id: w.own, number: 1 }]],
  ['assignments/[id]/[number]/page.tsx', [], (w) => [{ id: w.future, number: 1 }]],
  ['assignments/[id]/sheet/page.tsx', OWNER, (w) => [{ id: w.own }, { key: '1' }]],
  ['assignments/[id]/students/[seat]/page.tsx', OWNER, (w) => [{ id: w.own, seat: w.seat.id }]],
  ['exercises/page.tsx', TEACHERS, none],
  ['exercises/[id]/page.tsx', OWNER, (w) => [{ id: w.exercise.id }]],
  ['exercises/export/route.ts', TEACHERS, none],
  ['exercises/export/route.ts', OWNER, (w) => [{}, { id: w.exercise.id }]],
];

const move = { position: 0, kind: 'hint' };
/** The one route that writes: who may post what to which assignment. */
export const TURN_ROUTE = 'assignments/[id]/[number]/turn/route.ts';
export const TURNS = [
  ['guided', { request: move }, CLASS],
  ['guided', { preview: 'x' }, CLASS],
  ['own', { request: move }, []],
  ['futureGuided', { request: move }, []],
];

/** Each is tried on a public problem, on a draft, and on a set problem's slug. */
const onProblem = (name, ...args) => [
  [name, ALL, () => ['cantilever-uniform', ...args]],
  [name, OWNER, (w) => [w.draft, ...args]],
  [name, [], (w) => [w.setSlug, ...args]],
];

export const ACTIONS = Object.entries({
  'problems/[slug]/actions.tsx': [
    ...onProblem('openSteps', {}, 0, 2, false),
    ...onProblem('diagramValues'),
    ...onProblem('drawResults'),
    ...onProblem('chooseBadStep', 0, 0),
    ['choosePrinciple', OWNER, (w) => [w.draft, {}, 1, 'Equilibrium']],
    ['previewAnswer', OWNER, (w) => [w.draft, 'force', 'P']],
    ['checkAnswer', OWNER, (w) => [w.draft, 'force', 'P']],
    ['checkAnswer', [], (w) => [w.setSlug, 'force', 'P']],
    ['chooseConvention', ALL, () => ['gere']],
  ],
  'problems/[slug]/guided/actions.tsx': [
    ...onProblem('sendMove', 'macaulay', move, 0),
    ...onProblem('previewMove', 'macaulay', 'x'),
  ],
  'problems/[slug]/sketch/actions.ts': [
    ...onProblem('checkSketch', 'shear', { heights: [], corners: [] }),
    ['chooseShape', ALL, (w) => [w.frame, 0]],
  ],
  'problems/[slug]/working/actions.tsx': onProblem('checkLines', 'v(0) = 0'),
  'solve/actions.ts': [
    ['previewModel', ALL, () => [MODEL]],
    ['openFile', ALL, () => [BRACKET]],
    ['openLink', ALL, (w) => [w.packed]],
    ['saveToList', ALL, () => ['Mine', MODEL]],
    ['openSaved', SELF, (w) => [w.saved]],
    ['renameInList', SELF, (w) => [w.saved, 'Renamed']],
    ['deleteFromList', SELF, (w) => [w.saved]],
  ],
  'plan/actions.ts': [
    [
      'makePlan',
      ALL,
      () => [formOf({ examDay: settings({ dueAt: 9 }).dueAt.slice(0, 10), unit: '5' })],
    ],
    ['dropPlan', ALL, none],
  ],
  'exam/actions.tsx': [
    ['beginExam', ALL, () => [formOf({ unit: '5', minutes: '15' })]],
    ['saveExam', SELF, (w) => [w.exam, [], true]],
    ['previewInExam', SELF, (w) => [w.exam, 0, '1']],
    ['examSolution', [], (w) => [w.exam, 0]],
    ['examSolution', SELF, (w) => [w.handedIn, 0]],
  ],
  'account/actions.ts': [
    ['enter', ALL, (w) => [formOf({ email: w.student.email, password: PASSWORD })]],
    [
      'register',
      ALL,
      (w) => [
        formOf({ name: 'New', email: `new${w.whole.id}@example.invalid`, password: PASSWORD }),
      ],
    ],
    ['leave', ALL, none],
    ['changePassword', SIGNED_IN, () => [formOf({ password: PASSWORD, new: 'some other words' })]],
    [
      'eraseMe',
      ALL.filter((who) => who !== 'instructor' && who !== 'colleague'),
      () => [formOf({ password: PASSWORD })],
    ],
    ['acceptInvitation', SIGNED_IN, async (w) => [await ticket(w, 'instructor')]],
    ['acceptInvitation', [], async (w) => [await ticket(w, 'reset', w.student.id)]],
    [
      'choosePassword',
      ALL,
      async (w) => [await ticket(w, 'reset', w.student.id), formOf({ password: PASSWORD })],
    ],
    [
      'choosePassword',
      [],
      async (w) => [await ticket(w, 'instructor'), formOf({ password: PASSWORD })],
    ],
  ],
  'admin/actions.tsx': [
    ['inviteInstructor', ADMIN, none],
    ['makeResetLink', ADMIN, (w) => [w.student.email]],
    ['changeRole', ADMIN, (w) => [w.student.id, formOf({ role: 'administrator' })]],
    ['removeAccount', ADMIN, (w) => [w.student.id]],
  ],
  'classes/actions.tsx': [
    ['newClass', TEACHERS, () => [formOf({ name: 'Dynamics', timeZone: 'UTC' })]],
    [
      'join',
      SIGNED_IN.filter((who) => who !== 'instructor'),
      (w) => [formOf({ code: w.whole.code })],
    ],
    ['allowJoining', OWNER, (w) => [w.whole.id, false]],
    ['removeClass', OWNER, (w) => [w.whole.id, formOf({ name: 'Statics' })]],
    [
      'takeRoster',
      OWNER,
      (w) => [w.whole.id, Buffer.from('Name,Email\nA B,a@example.invalid'), true],
    ],
    ['matchStudent', OWNER, (w) => [w.seat.id, formOf({ seat: w.listed })]],
    ['removeStudent', OWNER, (w) => [w.whole.id, formOf({ seat: w.seat.id })]],
    ['assign', OWNER, (w) => [w.whole.id, formOf({ ...settings(), problem: w.version })]],
    // The colleague's own class, but the instructor's exercise.
    ['assign', ADMIN, (w) => [w.otherClass, formOf({ ...settings(), problem: w.version })]],
  ],
  'assignments/actions.ts': [
    ['changeSettings', OWNER, (w) => [w.own, formOf(settings({ dueAt: 2 }))]],
    ['removeAssignment', OWNER, (w) => [w.own]],
    [
      'grantExtension',
      OWNER,
      (w) => [w.own, w.seat.id, formOf({ until: settings({ dueAt: 2 }).dueAt })],
    ],
    [
      'setMark',
      OWNER,
      (w) => [w.own, w.seat.id, w.problem, formOf({ mark: '100', reason: 'Seen on paper' })],
    ],
    [
      'setMark',
      [],
      (w) => [
        w.future,
        w.seat.id,
        w.problem,
        formOf({ mark: '100', reason: 'Not of this assignment' }),
      ],
    ],
  ],
  'assignments/[id]/[number]/actions.ts': [
    ['answerSet', CLASS, (w) => [w.own, 1, 'force', 'P']],
    ['answerSet', [], (w) => [w.future, 1, 'force', 'P']],
    ['answerSet', [], (w) => [w.guided, 1, 'force', 'P']],
    ['previewSet', CLASS, (w) => [w.own, 1, 'force', 'P']],
  ],
  'exercises/actions.tsx': [
    ['newExercise', TEACHERS, () => [formOf({ from: slug })]],
    ['newExercise', OWNER, (w) => [formOf({ from: `draft:${w.exercise.id}` })]],
    ['saveExercise', OWNER, (w) => [w.exercise.id, 0, `${BRACKET}\n# edited`]],
    ['publishExercise', OWNER, (w) => [w.exercise.id]],
    ['removeExercise', OWNER, (w) => [w.exercise.id]],
    ['importExercises', TEACHERS, () => [formOf({ files: new File([`${BRACKET}#`], 'a.yaml') })]],
  ],
}).flatMap(([file, actions]) => actions.map(([name, ...rest]) => [file, name, ...rest]));
