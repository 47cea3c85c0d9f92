import { useQuery } from '@tanstack/react-query';
import { Columns2 } from 'lucide-react';
import { Link } from 'wouter';
import { queries, refOf } from '../api/queries';
import { paths } from '../shell/paths';
import { useWorkbench } from './workbench';

/** Where a version is the first on an edited network, it leads to what the edit has changed. */
export function OtherNetwork() {
  const { at, atlas } = useWorkbench();
  const timeline = useQuery({ ...queries.timeline(at.plan), enabled: atlas.dataset.kind === 'network' }).data;
  const before = timeline?.find(({ number }) => number === at.version - 1);
  if (atlas.dataset.kind !== 'network' || !before || before.revision === atlas.revision.number) return null;
  return (
    <div className="row">
      <p className="muted grow">The network differs from that of the version before.</p>
      <Link className="button" href={paths.comparison(refOf(before), at)}>
        <Columns2 /> Compare with version {before.number}
      </Link>
    </div>
  );
}
