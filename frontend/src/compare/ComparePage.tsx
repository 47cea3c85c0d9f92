import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowUpDown, FileText } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import type { VersionRef } from '../api/types';
import type { Focus } from '../map/useMapState';
import { Page, PendingPage } from '../shell/Page';
import { paths } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { ComparedMaps } from './ComparedMaps';
import { comparisonQuery } from './comparison';
import { Differences } from './Differences';
import { VersionPicker } from './VersionPicker';

export function ComparePage({ from, to }: { from: VersionRef; to: VersionRef }) {
  const query = useQuery({ ...comparisonQuery(from, to), placeholderData: keepPreviousData });
  const [focus, setFocus] = useState<Focus | null>(null);
  const comparison = query.data;
  if (!comparison) return <PendingPage what="the comparison" query={query} />;
  const { plan, atlas } = comparison.to;
  return (
    <Page
      title="Comparison"
      trail={[
        { label: atlas.dataset.name, href: paths.dataset(plan.dataset) },
        { label: plan.name, href: paths.version(to, 'history') },
      ]}
      actions={
        <Link className="button" href={paths.comparisonReport(from, to)}>
          <FileText /> Report
        </Link>
      }
    >
      <Workspace
        head={
          <div className="row spread">
            <h1>Compare two versions</h1>
            <Link className="button quiet" href={paths.comparison(to, from)}>
              <ArrowUpDown /> Swap
            </Link>
          </div>
        }
        map={<ComparedMaps comparison={comparison} focus={focus} />}
      >
        <div className="stack tight">
          <VersionPicker
            side="Before"
            dataset={plan.dataset}
            chosen={from}
            pathTo={(ref) => paths.comparison(ref, to)}
          />
          <VersionPicker
            side="After"
            dataset={plan.dataset}
            chosen={to}
            pathTo={(ref) => paths.comparison(from, ref)}
          />
        </div>
        <Differences comparison={comparison} onShow={(unit) => setFocus({ vertices: [unit], edges: [], zoom: true })} />
      </Workspace>
    </Page>
  );
}
