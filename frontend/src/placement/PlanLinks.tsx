import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { queries } from '../api/queries';
import type { Link } from '../api/types';
import { utilization } from '../map/loads';
import { ComputerLinks } from '../network/ComputerLinks';
import { standingLoads } from '../plans/findings';
import { useWorkbench } from '../plans/workbench';
import { placesReplicas } from './questions';
import { TryLinkDialog } from './TryLinkDialog';

/** A computer's links with their loads in the plan on screen. Under replicas, each can be tried at another capacity. */
export function PlanLinks({ unit }: { unit: number }) {
  const workbench = useWorkbench();
  const { atlas, version, editor, isWritable } = workbench;
  const [tried, setTried] = useState<Link | null>(null);
  const standing = standingLoads(workbench);
  const network = useQuery({
    ...queries.network(atlas.dataset.id, atlas.revision.number),
    enabled: standing.length > 0,
  }).data;
  const loads = useMemo(
    () =>
      network && standing.length > 0
        ? new Map(standing.map((load) => [network.links[load.link]?.id ?? '', utilization(load)]))
        : undefined,
    [network, standing],
  );
  const canTry = isWritable && !editor.isDirty && placesReplicas(version?.problem);
  return (
    <>
      <ComputerLinks atlas={atlas} unit={unit} loads={loads} onChoose={canTry ? setTried : undefined} />
      {canTry && <p className="help">Choose a link to try another capacity.</p>}
      {tried && version?.problem && (
        <TryLinkDialog version={version} problem={version.problem} link={tried} onClose={() => setTried(null)} />
      )}
    </>
  );
}
