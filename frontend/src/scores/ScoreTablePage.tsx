import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Download, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { VersionRef } from '../api/types';
import { Page, PendingPage } from '../shell/Page';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';
import { offer } from '../ui/download';
import { SelectField } from '../ui/Field';
import { Failure } from '../ui/states';
import { ScoreTableView } from './ScoreTableView';

/** Any number of versions, of any plans, score by score. */
export function ScoreTablePage({ versions }: { versions: VersionRef[] }) {
  const [, navigate] = useLocation();
  const query = useQuery({ ...queries.scoreTable(versions), placeholderData: keepPreviousData });
  const catalogue = useQuery(queries.catalogue()).data;
  const download = useMutation({
    mutationFn: (format: string) => commands.exportScores(versions, format),
    onSuccess: offer,
  });
  if (!query.data || !catalogue) return <PendingPage what="the table" query={query} />;
  const show = (others: VersionRef[]) => navigate(paths.scores(others), { replace: true });
  return (
    <Page
      title="Table of scores"
      trail={[]}
      actions={[
        ['xlsx', 'Excel'],
        ['csv', 'CSV'],
      ].map(([format = '', label]) => (
        <Button key={format} icon={Download} onClick={() => download.mutate(format)}>
          {label}
        </Button>
      ))}
    >
      <div className="page" aria-busy={query.isPlaceholderData}>
        <h1>Table of scores</h1>
        <Failure error={download.error} />
        <div className="row wrap">
          {query.data.plans.map((title, index) => (
            <Button
              key={index}
              icon={X}
              aria-label={`Remove ${title}`}
              disabled={versions.length === 1 || query.isPlaceholderData}
              onClick={() => show(versions.toSpliced(index, 1))}
            >
              {title}
            </Button>
          ))}
        </div>
        <AddVersion versions={versions} onAdd={(more) => show([...versions, more])} />
        <ScoreTableView table={query.data} catalogue={catalogue} />
        <p className="help">No score says whether a plan is lawful.</p>
      </div>
    </Page>
  );
}

function AddVersion({ versions, onAdd }: { versions: VersionRef[]; onAdd: (version: VersionRef) => void }) {
  const [plan, setPlan] = useState(versions.at(-1)?.plan ?? 0);
  const [chosen, choose] = useState('');
  const datasets = useQuery(queries.datasets(false)).data ?? [];
  const plans = useQuery(queries.allPlans()).data?.filter(({ latest }) => latest) ?? [];
  const others = (useQuery(queries.timeline(plan)).data ?? []).filter(
    ({ number }) => !versions.some((each) => each.plan === plan && each.version === number),
  );
  const version = others.find(({ number }) => String(number) === chosen) ?? others[0];
  return (
    <div className="field-and-button">
      <div className="pair">
        <SelectField
          label="Plan"
          options={plans.map(({ id, name, dataset }) => ({
            value: String(id),
            label: `${name} (${datasets.find((each) => each.id === dataset)?.name ?? 'archived'})`,
          }))}
          value={String(plan)}
          onChange={(id) => setPlan(Number(id))}
        />
        <SelectField
          label="Version"
          none={version ? undefined : 'All are in the table'}
          options={others.map(({ number, message }) => ({ value: String(number), label: `${number}. ${message}` }))}
          value={String(version?.number ?? '')}
          onChange={choose}
        />
      </div>
      <Button icon={Plus} disabled={!version} onClick={() => version && onAdd({ plan, version: version.number })}>
        Add to the table
      </Button>
    </div>
  );
}
