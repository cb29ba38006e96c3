import { useSearchParams } from 'next/navigation';
import { useEffect, useEffectEvent, useRef } from 'react';
import { keyOf } from '@/components/workbench/use-history';
import type { Previewed } from '@/components/workbench/use-preview';
import { openLink } from './actions';

const DRAFT = 'flexure-workbench-draft';

/** What the address does not hold yet, or cannot, and the link that it was made from. */
interface Draft {
  readonly link: string;
  readonly value: unknown;
}

const linkNow = (): string => new URLSearchParams(location.search).get('m') ?? '';

// A browser may refuse its storage. The address is then all that there is.

function readDraft(): Draft | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(DRAFT) ?? '');
  } catch {
    return undefined;
  }
}

function keepDraft(draft?: Draft): void {
  try {
    if (draft) sessionStorage.setItem(DRAFT, JSON.stringify(draft));
    else sessionStorage.removeItem(DRAFT);
  } catch {
    return;
  }
}

export function showInAddress(packed = ''): void {
  if (packed !== linkNow())
    history.replaceState(null, '', packed ? `/solve?m=${packed}` : '/solve');
  if (packed) keepDraft();
}

/** Keeps the model in the address, so that a reload or Back loses nothing. `link` is what the page was made from. */
export function useAddress(
  link: string,
  value: unknown,
  open: (value: unknown) => void,
  { preview, isFresh }: Previewed,
): void {
  const untouched = useRef<string | undefined>(keyOf(value));
  const shown = useSearchParams().get('m');

  const restore = useEffectEvent(() => {
    const [draft, now] = [readDraft(), linkNow()];
    if (draft?.link === now) open(draft.value);
    // Back shows the page as it was first made, under the address as it was last written.
    else if (now && now !== link)
      openLink(now).then(
        (opened) => 'value' in opened && open(opened.value),
        () => {},
      );
  });
  useEffect(() => restore(), []);

  useEffect(() => {
    if (untouched.current === keyOf(value) || location.pathname !== '/solve') return;
    untouched.current = undefined;
    if (isFresh) showInAddress(preview?.packed);
    if (!isFresh || !preview?.packed) keepDraft({ link: linkNow(), value });
  }, [value, isFresh, preview, shown]);
}
