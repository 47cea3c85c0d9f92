import { useMutation } from '@tanstack/react-query';
import { Cable, ListOrdered, Pin } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { commands } from '../api/commands';
import type { Parameters, Version } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { lastParameters } from '../runs/presets';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import { Failure } from '../ui/states';
import { DeployDialog } from './DeployDialog';
import { hostsOf, KEEP_HOSTS } from './hosts';

/** What follows from a placement: to deploy it, to build on it, or to change its network. */
export function NextPlacements({ version, problem }: { version: Version; problem: string }) {
  const { plan, at, atlas, editor, isWritable, setPreset } = useWorkbench();
  const [, navigate] = useLocation();
  const [isDeploying, setDeploying] = useState(false);
  const start = useMutation({
    mutationFn: async (): Promise<Parameters> =>
      version.placesFiles
        ? { files: { fileCatalogue: (await commands.catalogueOf(at)).id } }
        : { [KEEP_HOSTS]: hostsOf(editor.draft, atlas) },
    onSuccess: (today) => {
      setPreset({ problem, parameters: { ...lastParameters(version, problem), ...today }, fromPlan: false });
      navigate(paths.version(at, 'solve'));
    },
  });
  return (
    <Section title="What next?">
      <div className="row wrap">
        <Button icon={ListOrdered} onClick={() => setDeploying(true)}>
          Deploy it
        </Button>
        {isWritable && (
          <>
            <Button icon={Pin} busy={start.isPending} onClick={() => start.mutate()}>
              Start from this placement
            </Button>
            <Link className="button" href={paths.dataset(plan.dataset, 'network')}>
              <Cable /> Edit the network
            </Link>
          </>
        )}
      </div>
      <Failure error={start.error} />
      {isDeploying && <DeployDialog onClose={() => setDeploying(false)} />}
    </Section>
  );
}
