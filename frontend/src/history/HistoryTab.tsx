import { useMutation, useQuery } from '@tanstack/react-query';
import { History, ShieldCheck } from 'lucide-react';
import { Link } from 'wouter';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { VersionSummary } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { TableLink } from '../scores/TableLink';
import { paths } from '../shell/paths';
import { counted } from '../text/words';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Empty, Failure, Loaded } from '../ui/states';
import { usePaged } from '../ui/usePaged';
import { TimelineEntry } from './TimelineEntry';

export function HistoryTab() {
  const { plan } = useWorkbench();
  return (
    <Loaded query={useQuery(queries.timeline(plan.id))} what="the history">
      {(versions) =>
        versions.length === 0 ? (
          <Empty icon={History} title="No versions yet">
            Every save, run and import adds one here, and none is ever changed.
          </Empty>
        ) : (
          <Timeline versions={versions} />
        )
      }
    </Loaded>
  );
}

function Timeline({ versions }: { versions: VersionSummary[] }) {
  const { plan, at, latestNumber } = useWorkbench();
  const { shown, more } = usePaged(versions, latestNumber - at.version + 30);
  return (
    <>
      <ol className="timeline" aria-label="Versions">
        {shown.map((version) => (
          <TimelineEntry key={version.number} version={version} />
        ))}
      </ol>
      {more}
      {plan.origin && (
        <p className="muted">
          This plan is a branch of{' '}
          <Link href={paths.version(plan.origin, 'history')}>
            {plan.origin.name}, version {plan.origin.version}
          </Link>
          .
        </p>
      )}
      <TableLink versions={versions} label="Compare the versions in a table" />
      <Verify plan={plan.id} />
    </>
  );
}

function Verify({ plan }: { plan: number }) {
  const { data, error, isPending, mutate } = useMutation({ mutationFn: () => commands.verify(plan) });
  return (
    <div className="stack tight">
      <div>
        <Button icon={ShieldCheck} busy={isPending} onClick={() => mutate()}>
          Verify this history
        </Button>
      </div>
      <Failure error={error} />
      {data?.faults.length === 0 && (
        <Callout tone="good">
          The hashes and scores of {counted(data.versions, 'version')} are as they were saved.
        </Callout>
      )}
      {data?.faults.map((fault) => (
        <Callout key={fault} tone="bad">
          {fault}
        </Callout>
      ))}
    </div>
  );
}
