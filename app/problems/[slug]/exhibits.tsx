import type { ExhibitView } from '@/components/exhibits';
import { Figure } from '@/components/figure/figure';
import type { Solution } from '@/lib/mechanics/solution';

export function exhibitsOf({ exhibits }: Solution): ExhibitView[] {
  return exhibits
    .map((make) => make())
    .map(({ title, stages }) => ({
      title,
      stages: stages.map(({ picture, caption }, k) => ({
        figure: <Figure key={k} sketch={picture} />,
        caption,
      })),
    }));
}
