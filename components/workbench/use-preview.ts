import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Preview } from './preview';
import { keyOf } from './use-history';

const PAUSE_MS = 150;
const RETRY_MS = 4000;

export interface Previewed {
  /** The latest that has come. It keeps the last figure while none can be drawn. */
  readonly preview?: Preview;
  /** True when the preview is of the value as it stands. */
  readonly isFresh: boolean;
  readonly isUnreachable: boolean;
  /** True when the figure is of an earlier model. */
  readonly isFigureOld: boolean;
  /** Asks at once. Undefined if the server does not answer, or the value has changed again. */
  readonly refresh: () => Promise<Preview | undefined>;
}

interface Reply {
  readonly key?: string;
  readonly preview?: Preview;
  readonly isFigureOld?: boolean;
}

/** Follows `value` with the server's preview of it. `initial` is the preview of the first value. */
export function usePreview(
  value: unknown,
  fetchPreview: (value: unknown) => Promise<Preview>,
  initial?: Preview,
): Previewed {
  const key = useMemo(() => keyOf(value), [value]);
  const [reply, setReply] = useState<Reply>({ key: initial && key, preview: initial });
  const [failures, setFailures] = useState(0);
  const latest = useRef({ key, value, fetchPreview });
  useEffect(() => {
    latest.current = { key, value, fetchPreview };
  });

  const refresh = useCallback(async () => {
    const asked = latest.current;
    try {
      const preview = await asked.fetchPreview(asked.value);
      setFailures(0);
      if (asked.key !== latest.current.key) return undefined;
      setReply(({ preview: old }) => ({
        key: asked.key,
        preview: preview.figure ? preview : { ...preview, figure: old?.figure },
        isFigureOld: !preview.figure,
      }));
      return preview;
    } catch {
      setFailures((count) => count + 1);
      return undefined;
    }
  }, []);

  const isFresh = reply.key === key;
  const failedAt = useRef(0);
  useEffect(() => {
    const isRetry = failures > failedAt.current;
    failedAt.current = failures;
    if (isFresh) return undefined;
    const timer = setTimeout(refresh, isRetry ? RETRY_MS : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key, isFresh, failures, refresh]);

  return {
    preview: reply.preview,
    isFresh,
    isUnreachable: failures > 0 && !isFresh,
    isFigureOld: !!reply.isFigureOld,
    refresh,
  };
}
