import { useQuery } from '@tanstack/react-query';
import { queries, refOf } from '../api/queries';
import type { Scene } from '../atlas/loading';
import { methodFigures } from '../plans/methodFigures';
import { originOf, qualityOf } from '../plans/quality';
import { isPriced, PRICE_NOTE } from '../runs/districtForm';
import { formatNumber } from '../text/numbers';
import { capitalized, formatTime } from '../text/words';
import { Figures, type Figure } from '../ui/Figures';
import { Section } from '../ui/Section';

/** Who made a version, from what and how, and what is proven about it. */
export function Provenance({ scene: { version, problem, atlas }, title }: { scene: Scene; title: string }) {
  const review = useQuery(queries.review(refOf(version))).data;
  const { solve } = version;
  const limits = useQuery({ ...queries.limits(refOf(version)), enabled: solve !== null }).data;
  const proof: Figure[] = solve
    ? [
        ['Quality', isPriced(version) ? `${qualityOf(solve)}. ${PRICE_NOTE}` : qualityOf(solve)],
        [solve.objectiveLabel, formatNumber(solve.objective)],
        ['Limits', limits?.sentences.join(' ')],
        ...methodFigures(version, solve, problem, limits),
      ]
    : [];
  return (
    <Section title={title}>
      <Figures
        look="facts"
        figures={[
          ['Message', version.message],
          ['Saved', `${version.author}, ${formatTime(version.createdAt)}`],
          ['Origin', originOf(version)],
          ['Review', review && capitalized(review.state)],
          ...proof,
          ['Data', `${atlas.dataset.source} (revision ${version.revision})`],
          ['Population column', version.population],
          ['Hash', version.hash],
        ]}
      />
      {solve && <p className="help">{problem?.summary}</p>}
    </Section>
  );
}
