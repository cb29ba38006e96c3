import type { UnitParts } from '../../../algebra/expr';
import { approximate } from '../../../algebra/numeric';
import { type Dimension, FORCE, LENGTH, PURE } from '../../../notation/dimension';
import { sizeOfUnit, UnitSystem } from '../../../notation/units';
import type { Problem } from '../../../problem/model';
import { usualSystems } from '../habits';

/** A system in which a student's plain numbers may be, in floating point. */
export interface Scales {
  readonly note?: string;
  /** How many of its units make one of the working's. */
  readonly of: (dimension?: Dimension) => number;
  readonly measure: (parts: UnitParts) => number;
}

function scalesOf(own?: UnitSystem, working = own): Scales {
  const [force, length] = [FORCE, LENGTH].map((dimension) =>
    own && working ? approximate(working.sizeFor(dimension).over(own.sizeFor(dimension))) : 1,
  );
  const known = new WeakMap<UnitParts, number>();
  return {
    note: own && `in ${own.force} and ${own.length}`,
    of: (dimension = PURE) => force ** dimension.force * length ** dimension.length,
    measure: (parts) => {
      if (!known.has(parts)) known.set(parts, approximate((own?.measure ?? sizeOfUnit)(parts)));
      return known.get(parts)!;
    },
  };
}

/** The working's own comes first. Tables of sections are in centimetres. */
export function systemsFor({ units: working, section }: Problem): Scales[] {
  if (!working) return [scalesOf()];
  const others = [
    ...usualSystems(working),
    ...(working.isCustomary || !section ? [] : [new UnitSystem('kN', 'cm')]),
  ].filter(({ force, length }) => force !== working.force || length !== working.length);
  return [working, ...others].map((own) => scalesOf(own, working));
}
