import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Map as MapIcon } from 'lucide-react';
import { useState } from 'react';
import { Redirect, useLocation } from 'wouter';
import { commands } from '../api/commands';
import type { FormFields } from '../api/http';
import { queries } from '../api/queries';
import type { Import, ImportPreview, Notice } from '../api/types';
import { NoticeList } from '../datasets/NoticeList';
import { Page, PendingPage } from '../shell/Page';
import { paths } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { formatNumber } from '../text/numbers';
import { capitalized } from '../text/words';
import { Button } from '../ui/Button';
import { TextField } from '../ui/Field';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Empty, Failure } from '../ui/states';
import { Table } from '../ui/Table';
import { Obstacle } from './Obstacle';
import { forDataset, USUAL } from './options';
import { PreviewMap } from './PreviewMap';
import { ReadOptions } from './ReadOptions';

/** A file between upload and storage: its progress, its questions and its preview. */
export function ImportPage({ id }: { id: string }) {
  const query = useQuery(queries.import(id));
  if (!query.data) return <PendingPage what="the import" query={query} />;
  if (query.data.dataset !== null) return <Redirect replace to={paths.dataset(query.data.dataset)} />;
  return <OpenImport job={query.data} lostTouch={query.error} />;
}

function OpenImport({ job, lostTouch }: { job: Import; lostTouch: Error | null }) {
  const [, navigate] = useLocation();
  const client = useQueryClient();
  const [name, setName] = useState(job.name);
  const [shown, setShown] = useState<Notice | null>(null);
  const onSuccess = (changed: Import) => client.setQueryData(queries.import(job.id).queryKey, changed);
  const reread = useMutation({
    mutationFn: (options: FormFields) => commands.changeImport(job.id, options),
    onMutate: () => setShown(null),
    onSuccess,
  });
  const store = useMutation({ mutationFn: () => commands.storeImport(job.id, name), onSuccess });
  const cancel = useMutation({
    mutationFn: () => commands.cancelImport(job.id),
    onSettled: () => navigate(paths.upload, { replace: true }),
  });
  const isBusy = job.state === 'reading' || job.state === 'storing' || reread.isPending;
  const { preview } = job;
  return (
    <Page title="Preview" trail={[{ label: 'Add a dataset', href: paths.upload }]}>
      <Workspace
        head={
          <>
            <h1>Check before storing</h1>
            <p className="muted truncate">{job.files.join(', ')}</p>
          </>
        }
        foot={
          <>
            <span className="grow muted">Nothing is stored yet.</span>
            <Button busy={cancel.isPending} onClick={() => cancel.mutate()}>
              Cancel
            </Button>
            <Button
              look="primary"
              disabled={job.state !== 'ready' || isBusy}
              busy={store.isPending}
              onClick={() => store.mutate()}
            >
              Store the dataset
            </Button>
          </>
        }
        map={
          preview ? (
            <PreviewMap preview={preview} shown={shown} />
          ) : (
            <div className="map">
              <div className="map-status">
                <Empty icon={MapIcon} title="No map yet">
                  It appears here once the file is read.
                </Empty>
              </div>
            </div>
          )
        }
      >
        <Failure error={lostTouch ?? reread.error ?? store.error} />
        {isBusy ? (
          <div className="stack tight" role="status">
            {capitalized(job.stage || 'reading')}…
            <progress aria-label="Progress" value={job.fraction ?? undefined} />
          </div>
        ) : (
          <>
            {job.problem && <Obstacle problem={job.problem} given={job.options} onAnswer={reread.mutate} />}
            {preview && (
              <>
                <TextField label="Name" value={name} onChange={setName} />
                <Contents preview={preview} />
              </>
            )}
            <Section title="How it is read">
              <ReadOptions
                read={preview}
                given={job.options}
                asked={job.problem?.question?.option}
                concerns={forDataset(job)}
                usual={preview ? USUAL[preview.kind] : []}
                onChange={reread.mutate}
              />
            </Section>
            {preview && preview.notices.length > 0 && (
              <Section title="What you should know">
                <NoticeList notices={preview.notices} onShow={setShown} />
              </Section>
            )}
            {preview && <Sample preview={preview} />}
          </>
        )}
      </Workspace>
    </Page>
  );
}

function Contents({ preview: { kind, unitCount, edgeCount, population } }: { preview: ImportPreview }) {
  return (
    <Figures
      look="stats"
      figures={[
        [kind === 'map' ? 'Units' : 'Nodes', formatNumber(unitCount)],
        [kind === 'map' ? 'Neighbor pairs' : 'Links', formatNumber(edgeCount)],
        ['People', population && formatNumber(population.total)],
      ]}
    />
  );
}

function Sample({ preview: { sample, columns } }: { preview: ImportPreview }) {
  return (
    <details>
      <summary>The first rows</summary>
      <Table
        label="The first rows"
        rows={sample}
        columns={[
          { title: 'Id', cell: ({ id }) => id },
          { title: 'Name', cell: ({ name }) => name },
          ...columns.map(({ name, kind }) => ({
            title: name,
            numeric: kind === 'numbers',
            cell: ({ values }: ImportPreview['sample'][number]) => values.find(({ column }) => column === name)?.text,
          })),
        ]}
      />
    </details>
  );
}
