import { useQuery } from '@tanstack/react-query';
import type { VersionRef } from '../api/types';
import { ComparedMaps } from '../compare/ComparedMaps';
import { comparisonQuery, titleOf } from '../compare/comparison';
import { Differences } from '../compare/Differences';
import { PendingPage } from '../shell/Page';
import { Provenance } from './Provenance';
import { ReportPage } from './ReportPage';
import { TerritoryFigures, useReportColumns } from './TerritoryFigures';

export function ComparisonReport(refs: { from: VersionRef; to: VersionRef }) {
  const query = useQuery(comparisonQuery(refs.from, refs.to));
  const { chosen, chooser } = useReportColumns(query.data?.to.atlas);
  if (!query.data) return <PendingPage what="the report" query={query} />;
  const { from, to } = query.data;
  const title = `${titleOf(from)} compared with ${from.plan.id === to.plan.id ? `version ${to.version.number}` : titleOf(to)}`;
  return (
    <ReportPage scene={to} title={title}>
      <ComparedMaps comparison={query.data} still />
      <Differences comparison={query.data} />
      {chooser}
      <TerritoryFigures scene={from} title="Before" {...chosen} />
      <Provenance scene={from} title="Before: how it was made" />
      <TerritoryFigures scene={to} title="After" {...chosen} />
      <Provenance scene={to} title="After: how it was made" />
    </ReportPage>
  );
}
