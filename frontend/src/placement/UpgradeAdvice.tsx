import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { queries } from '../api/queries';
import type { Finding } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { TryLinkDialog } from './TryLinkDialog';
import { upgradeIn } from './upgrade';

/** The link whose upgrade would save a replica, to see on the map and to try. */
export function UpgradeAdvice({ finding }: { finding: Finding }) {
  const { atlas, version, mapState, isWritable } = useWorkbench();
  const [isTrying, setTrying] = useState(false);
  const network = useQuery({ ...queries.network(atlas.dataset.id, atlas.revision.number), enabled: isWritable }).data;
  const upgrade = network && upgradeIn(finding, network.links);
  return (
    <Callout>
      <p>{finding.text}</p>
      <div className="row wrap">
        {isWritable && upgrade && <Button onClick={() => setTrying(true)}>Try this upgrade</Button>}
        <Button look="quiet" onClick={() => mapState.show(finding.vertices, finding.edges)}>
          Show on the map
        </Button>
      </div>
      {isTrying && upgrade && version?.problem && (
        <TryLinkDialog
          version={version}
          problem={version.problem}
          link={upgrade.link}
          proposed={upgrade.capacity}
          onClose={() => setTrying(false)}
        />
      )}
    </Callout>
  );
}
