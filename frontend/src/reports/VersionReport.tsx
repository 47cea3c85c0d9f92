import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { PlanScores, VersionRef } from '../api/types';
import { hasDistricts, sceneQuery, type Scene } from '../atlas/loading';
import { titleOf } from '../compare/comparison';
import { VersionMap } from '../map/VersionMap';
import { SCORES } from '../plans/scores';
import { ReviewRecord } from '../review/ReviewRecord';
import { PendingPage } from '../shell/Page';
import { capitalized, plural } from '../text/words';
import { Figures, type Figure } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
import { Provenance } from './Provenance';
import { ReportPage } from './ReportPage';
import { TerritoryFigures, useReportColumns } from './TerritoryFigures';

export function VersionReport({ at }: { at: VersionRef }) {
  const query = useQuery(sceneQuery(at));
  const review = useQuery(queries.review(at));
  const { chosen, chooser } = useReportColumns(query.data?.atlas);
  const scene = query.data;
  if (!scene) return <PendingPage what="the report" query={query} />;
  const { atlas, version, noun } = scene;
  return (
    <ReportPage scene={scene} title={titleOf(scene)}>
      <VersionMap label={`Map of ${titleOf(scene)}`} atlas={atlas} version={version} still />
      {version.territories.length > 0 && <Figures look="stats" figures={scoreFigures(scene)} />}
      {chooser}
      <TerritoryFigures scene={scene} title={capitalized(plural(noun))} {...chosen} />
      {version.findings.length > 0 && (
        <Section title="About this answer">
          {version.findings.map(({ text }, index) => (
            <p key={index} className="muted">
              {text}
            </p>
          ))}
        </Section>
      )}
      <Provenance scene={scene} title="How it was made" />
      <Section title="Review">
        <Loaded query={review} what="the review">
          {(record) => <ReviewRecord review={record} noun={noun} />}
        </Loaded>
      </Section>
    </ReportPage>
  );
}

/** Worth their place only when there are some. */
const FAULTS: (keyof PlanScores)[] = ['brokenCount', 'unassignedCount'];

function scoreFigures(scene: Scene): Figure[] {
  const { scores } = scene.version;
  return (Object.keys(SCORES) as (keyof PlanScores)[])
    .filter((name) => scores[name] !== null && (hasDistricts(scene) || !SCORES[name].ofDistricts))
    .filter((name) => scores[name] !== 0 || !FAULTS.includes(name))
    .map((name) => [
      name === 'territoryCount' ? capitalized(plural(scene.noun)) : SCORES[name].label,
      SCORES[name].format(scores[name]),
    ]);
}
