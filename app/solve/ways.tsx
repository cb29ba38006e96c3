import { type MouseEvent, type ReactNode, useState } from 'react';
import type { Preview } from '@/components/workbench/preview';
import type { Previewed } from '@/components/workbench/use-preview';
import { EVERY_STEP } from '../problems/[slug]/every-step';
import { showInAddress } from './use-address';

type Solved = NonNullable<Preview['solved']>;

export const TOO_LONG =
  'This model is too long for a link, and so for the solution pages. Save it or download it; “flexure solve” solves the file.';

const whole = (method: string): string => `?method=${method}&step=${EVERY_STEP}#solution`;

/** The ways to work the model. A press just after an edit waits for the server, and so never opens an older model. */
export function Ways({ preview, isFresh, refresh }: Previewed): ReactNode {
  const [wanted, setWanted] = useState('');
  const { solved, fault, packed } = preview ?? {};
  const methodIn = ({ methods, method }: Solved): string =>
    methods.some(({ id }) => id === wanted) ? wanted : method;

  function way(name: string, tail: (method: string) => string, className = 'button'): ReactNode {
    const hrefOf = (target: Solved): string => target.href + tail(methodIn(target));
    async function follow(event: MouseEvent): Promise<void> {
      if (isFresh && solved) return;
      event.preventDefault();
      const latest = isFresh ? preview : await refresh();
      if (latest?.solved) {
        showInAddress(latest.packed);
        location.assign(hrefOf(latest.solved));
      } else document.querySelector<HTMLElement>('.bench-status button')?.focus();
    }
    return (
      <a
        className={className}
        href={solved ? hrefOf(solved) : '#'}
        aria-disabled={isFresh && !solved}
        onClick={follow}
      >
        {name}
      </a>
    );
  }

  return (
    <nav className="bench-ways" aria-label="Ways to work this model">
      {!packed && !fault && <p className="bench-fault">{TOO_LONG}</p>}
      <div className="bench-solve">
        {way('See it solved', whole, 'button primary')}
        {solved && solved.methods.length > 1 && (
          <select
            aria-label="Method"
            value={methodIn(solved)}
            onChange={({ target }) => setWanted(target.value)}
          >
            {solved.methods.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      <div className="bench-others">
        {way('Guide me', (method) => `/guided?method=${method}`, 'button plain')}
        {way('Check my working', () => '/working', 'button plain')}
        {way('Check my answers', () => '/own', 'button plain')}
        {solved?.hasSketch !== false && way('Sketch first', () => '/sketch', 'button plain')}
      </div>
      {/* On a phone, the first is a long way up from the end of the form. */}
      {way('See the solution', whole, 'button primary bench-again')}
    </nav>
  );
}
