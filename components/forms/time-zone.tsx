'use client';

import { type ReactNode, useEffect, useRef } from 'react';
import { Field } from './fields';

/** Starts as the browser's own zone, which the server cannot know. */
export function TimeZoneField({ zones }: { zones?: readonly string[] }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current) input.current.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
  });
  if (!zones) return <input type="text" hidden name="timeZone" ref={input} />;
  return (
    <>
      <Field label="Time zone" name="timeZone" list="zones" ref={input} required />
      <datalist id="zones">
        {zones.map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
    </>
  );
}
