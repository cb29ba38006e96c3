/** Well above any coursework. Past one of these, the answer is `too-large`. */
export const LIMITS = {
  fileBytes: 200_000,
  loads: 500,
  supports: 100,
  questions: 100,
  assumptions: 100,
  choices: 100,
  symbols: 40,
  loadDegree: 12,
  nodes: 100,
  members: 200,
  parts: 100,
  corners: 200,
  workingLines: 100,
  workingCharacters: 20_000,
} as const;

/** In the units that `spend` counts. */
export const WORK = {
  reading: 3_000_000,
  solving: 28_000_000,
  /** For one slip, and for them all. Past these, a slip is just not recognised. */
  slip: 400_000,
  diagnosing: 4_000_000,
  judging: 10_000_000,
} as const;
