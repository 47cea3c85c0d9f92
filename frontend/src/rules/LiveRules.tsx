import { CircleAlert, CircleCheck, Minus } from 'lucide-react';
import { Link } from 'wouter';
import type { Finding } from '../api/types';
import { useWorkbench, type Workbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { counted } from '../text/words';
import { Section } from '../ui/Section';
import { isNotKept, VerdictList } from './VerdictList';

/** A fault that names no places is about its whole territory. */
export function showFault(
  { assessment, editor: { draft }, version, isOverlapping, mapState, select }: Workbench,
  fault: Finding,
) {
  const name = assessment.data?.territories[fault.territory];
  const key = draft.territories.find((territory) => territory.name === name)?.key;
  const members = () =>
    isOverlapping
      ? (version?.territories.find((territory) => territory.key === key)?.members ?? [])
      : [...draft.owners.keys()].filter((unit) => draft.owners[unit] === key);
  const places = fault.vertices.length > 0 ? fault.vertices : members();
  if (key !== undefined) select(key);
  if (places.length > 0) mapState.show(places, fault.edges);
}

/** One line on how the plan on screen stands, whichever tab is open. */
export function RulesStatus() {
  const { at, assessment, editor, previewed } = useWorkbench();
  if (at.version === 0 && editor.draft.territories.length === 0) return null;
  if (previewed) return <p className="rules-status row muted">The map shows a plan that is not saved</p>;
  const verdicts = assessment.data?.verdicts ?? [];
  const rules = verdicts.filter(({ standing }) => standing !== 'unset');
  const broken = rules.filter(isNotKept).length;
  const [Icon, tone, text] =
    broken > 0
      ? [CircleAlert, 'bad', `${broken} of ${counted(rules.length, 'rule')} not kept`]
      : rules.length === 0 || rules.length < verdicts.length
        ? [
            Minus,
            'muted',
            verdicts.find(({ standing }) => standing === 'unset')?.text ??
              (assessment.error ? 'The rules could not be judged' : 'Judging…'),
          ]
        : [CircleCheck, 'good', rules.length === 1 ? 'Its rule is kept' : `All ${rules.length} rules are kept`];
  return (
    <Link className={`rules-status row ${tone}`} href={paths.version(at, 'rules')} aria-busy={!assessment.isCurrent}>
      <Icon /> {text}
    </Link>
  );
}

/** The rules that the plan on screen does not keep, if there are any. */
export function BrokenRules() {
  const workbench = useWorkbench();
  const broken = workbench.assessment.data?.verdicts.filter(isNotKept) ?? [];
  return (
    broken.length > 0 && (
      <Section title="Rules not kept">
        <VerdictList label="Rules not kept" verdicts={broken} onShow={(fault) => showFault(workbench, fault)} />
      </Section>
    )
  );
}
