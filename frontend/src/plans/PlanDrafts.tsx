import { Link, useLocation } from 'wouter';
import { DraftOffers } from '../drafts/DraftOffers';
import type { FoundDraft } from '../drafts/DraftStore';
import { changesBetween } from '../edit/changes';
import type { Draft } from '../edit/draft';
import { draftsOf } from '../edit/useEditor';
import { paths } from '../shell/paths';
import { counted } from '../text/words';
import { Callout } from '../ui/Callout';
import { useWorkbench } from './workbench';

const nameOf = (version: number) => (version === 0 ? 'the empty plan' : `version ${version}`);

/** Points to the unsaved work on this plan that is not on screen: of its other versions, and of other tabs. */
export function PlanDrafts() {
  const { plan, at, atlas, editor } = useWorkbench();
  const [, navigate] = useLocation();
  const pathTo = (version: number) => paths.version({ plan: plan.id, version });
  const describe = ({ version, work }: FoundDraft<Draft>) => {
    const moved = version === at.version ? changesBetween(editor.base, work).moved.length : 0;
    return `to ${nameOf(version)}${moved > 0 ? ` (${counted(moved, atlas.noun)} moved)` : ''}`;
  };
  return (
    <DraftOffers
      store={draftsOf(plan)}
      describe={describe}
      onTaken={(draft, version) => (version === at.version ? editor.replace(draft) : navigate(pathTo(version)))}
      own={(version) =>
        version !== at.version && (
          <Callout tone="warn">
            <p>
              You have <Link href={pathTo(version)}>unsaved changes to {nameOf(version)}</Link>.
            </p>
          </Callout>
        )
      }
    />
  );
}
