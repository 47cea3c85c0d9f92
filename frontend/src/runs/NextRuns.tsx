import { ArrowRight, Scale, Sparkles, WandSparkles } from 'lucide-react';
import { useLocation } from 'wouter';
import type { Problem } from '../api/types';
import { hasDistricts } from '../atlas/loading';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import { around, centersOf, DISTRICTS, finishing, improving, rebalancing, type Preset } from './presets';
import { Suggestions } from './Suggestions';

const takesCenters = ({ parameters }: Problem) => parameters.some(({ kind }) => kind === 'centers');

/** The runs that follow naturally from the plan on screen. */
export function NextRuns() {
  const workbench = useWorkbench();
  const { at, atlas, version, problem, catalogue, editor, isEditable, setPreset } = workbench;
  const [, navigate] = useLocation();
  const { draft, tally } = editor;
  const prepare = (preset: Preset) => {
    setPreset(preset);
    navigate(paths.version(at, 'solve'));
  };
  if (!isEditable) return null;

  const centers = centersOf(draft, version, atlas);
  const isDistricts = hasDistricts(workbench) && catalogue.problems.some(({ name }) => name === DISTRICTS);
  const choseCenters =
    centers.length > 0 && (!problem || !takesCenters(problem) || editor.changes.altered.length > 0 || !version?.solve);
  const takers = choseCenters
    ? catalogue.problems.filter((each) => takesCenters(each) && each.kinds.includes(atlas.dataset.kind))
    : [];
  return (
    <>
      {isDistricts && (
        <Section title="Let the solver help">
          <div className="row wrap">
            {tally.unassigned.length > 0 && (
              <Button icon={WandSparkles} onClick={() => prepare(finishing(version, draft))}>
                Finish this plan
              </Button>
            )}
            <Button icon={Sparkles} onClick={() => prepare(improving(version, draft))}>
              Improve what is unlocked
            </Button>
            <Button icon={Scale} onClick={() => prepare(rebalancing(version, draft))}>
              Rebalance with least change
            </Button>
          </div>
        </Section>
      )}
      {takers.length > 0 && (
        <Section title="Use these centers for">
          <div className="row wrap">
            {takers.map((taker) => (
              <Button key={taker.name} icon={ArrowRight} onClick={() => prepare(around(taker, centers))}>
                {taker.title}
              </Button>
            ))}
          </div>
        </Section>
      )}
      {version?.solve && version.problem && (
        <Suggestions
          suggestions={version.suggestions}
          request={{ problem: version.problem, parameters: version.parameters ?? {}, revision: version.revision }}
        />
      )}
    </>
  );
}
