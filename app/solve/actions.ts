'use server';

import type { Outcome, Preview } from '@/components/workbench/preview';
import { database } from '@/lib/server/database';
import { readLink, readModel, writeModel } from '@/lib/server/model-file';
import {
  deleteSaved,
  listSaved,
  renameSaved,
  type Saved,
  savedSource,
  saveModel,
} from '@/lib/server/saved';
import { currentConvention, currentLearner, ensureLearner } from '../visitor';
import { attempt } from './outcome';
import { previewOf } from './preview';

export async function previewModel(data: unknown): Promise<Preview> {
  return previewOf(data, await currentConvention());
}

/** A file comes as its bytes, so that its encoding is told as on the command line. */
export async function openFile(source: Uint8Array | string): Promise<Outcome<unknown>> {
  return attempt(() => readModel(source instanceof Uint8Array ? source : `${source}`));
}

export async function openLink(packed: string): Promise<Outcome<unknown>> {
  return attempt(() => readLink(`${packed}`));
}

export async function openSaved(id: number): Promise<Outcome<unknown>> {
  return attempt(async () => readModel(await savedSource(database(), await currentLearner(), id)));
}

export async function saveToList(name: string, data: unknown): Promise<Outcome<Saved[]>> {
  return attempt(async () => {
    const source = writeModel(data);
    // What could not be opened again is not kept.
    readModel(source);
    return listSaved(database(), await saveModel(database(), ensureLearner, name, source));
  });
}

export async function renameInList(id: number, name: string): Promise<Outcome<Saved[]>> {
  const learnerId = await currentLearner();
  return attempt(async () => {
    await renameSaved(database(), learnerId, id, name);
    return listSaved(database(), learnerId);
  });
}

export async function deleteFromList(id: number): Promise<Outcome<Saved[]>> {
  const learnerId = await currentLearner();
  return attempt(async () => {
    await deleteSaved(database(), learnerId, id);
    return listSaved(database(), learnerId);
  });
}
