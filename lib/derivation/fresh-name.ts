import { bareName } from '../algebra/names';

/** The first of these stems that, with the subscript, is not `taken`. Those are bare names. */
export function freshName(
  taken: readonly string[],
  stems: readonly string[],
  subscript: string | number = '',
): string {
  const usual = subscript === '' ? stems[0] : `${stems[0]}_${subscript}`;
  if (!taken.includes(`${stems[0]}${subscript}`)) return usual;
  const names = stems.map((stem) => (subscript === '' ? stem : `${stem}_${subscript}`));
  let name = names.find((candidate) => !taken.includes(bareName(candidate))) ?? names[0];
  while (taken.includes(bareName(name))) name += '0';
  return name;
}
