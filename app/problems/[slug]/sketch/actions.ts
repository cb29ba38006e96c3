'use server';

import { notFound } from 'next/navigation';
import type { MarkedSketch } from '@/components/sketch-pad';
import { submitShape, submitSketch } from '@/lib/server/exercises';
import { type Drawn, padFor, SKETCHED } from '@/lib/tutor/sketching/pad';
import { onBeam, submitterFor } from '../entry';

export async function checkSketch(
  slug: string,
  field: string,
  drawn: Drawn,
): Promise<MarkedSketch> {
  const submitter = onBeam(await submitterFor(slug));
  const pad = padFor(submitter.solution, SKETCHED.find((known) => known === field) ?? notFound());
  const judgement = await submitSketch(submitter, pad, drawn);
  return { ...judgement, truth: judgement.verdict === 'correct' ? pad.truth : undefined };
}

export async function chooseShape(
  slug: string,
  index: number,
): Promise<{ isCorrect: boolean; message: string }> {
  return (await submitShape(await submitterFor(slug), index)) ?? notFound();
}
