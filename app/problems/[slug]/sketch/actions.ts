'use server';

import { notFound } from 'next/navigation';
import type { MarkedSketch } from '@/components/sketch-pad';
import { submitSketch } from '@/lib/server/exercises';
import { type Drawn, padFor, SKETCHED } from '@/lib/tutor/sketching/pad';
import { submitterFor } from '../entry';

export async function checkSketch(
  slug: string,
  field: string,
  drawn: Drawn,
): Promise<MarkedSketch> {
  const submitter = await submitterFor(slug);
  const pad = padFor(submitter.solution, SKETCHED.find((known) => known === field) ?? notFound());
  const judgement = await submitSketch(submitter, pad, drawn);
  return { ...judgement, truth: judgement.verdict === 'correct' ? pad.truth : undefined };
}
