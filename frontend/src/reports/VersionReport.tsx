import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { VersionRef } from '../api/types';
import { hasDistricts, sceneQuery } from '../atlas/loading';
import { titleOf } from '../compare/comparison';
import { VersionMap } from '../map/VersionMap';
import { Disks } from '../placement/Disks';
import { ReviewRecord } from '../review/ReviewRecord';
import { VerdictList } from '../rules/VerdictList';
import { SectionScores } from '../scores/SectionScores';
import { PendingPage } from '../shell/Page';
import { capitalized, plural } from '../text/words';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
import { Provenance } from './Provenance';
import { ReportPage } from './ReportPage';
import { TerritoryFigures, useReportColumns } from './TerritoryFigures';

export function VersionReport({ at }: { at: VersionRef }) {
  const query = useQuery(sceneQuery(at));
  const review = useQuery(queries.review(at));
  const assessment = useQuery(queries.assessment(at));
  const { chosen, chooser } = useReportColumns(query.data?.atlas);
  const scene = query.data;
  if (!scene) return <PendingPage what="the report" query={query} />;
  const { atlas, version, noun } = scene;
  return (
    <ReportPage scene={scene} title={titleOf(scene)}>
      <VersionMap label={`Map of ${titleOf(scene)}`} atlas={atlas} version={version} still />
      <Section title="Rules">
        <Loaded query={assessment} what="the verdicts">
          {({ verdicts }) => <VerdictList label="Rules" verdicts={verdicts} />}
        </Loaded>
      </Section>
      {version.placesFiles && <Disks atlas={atlas} version={version} />}
      {chooser}
      <TerritoryFigures scene={scene} title={capitalized(plural(noun))} {...chosen} />
      {assessment.data?.sections
        .filter(({ of }) => hasDistricts(scene) || of !== null)
        .map((section) => (
          <Section key={`${section.topic} ${section.of ?? ''}`} title={section.title}>
            <SectionScores section={section} catalogue={scene.catalogue} />
          </Section>
        ))}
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
