import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { useMay } from '../account/permissions';
import { queries } from '../api/queries';
import { SaveBar } from '../edit/SaveBar';
import { HistoryTab } from '../history/HistoryTab';
import { ReviewBadge } from '../review/ReviewBadge';
import { ReviewTab } from '../review/ReviewTab';
import { RulesStatus } from '../rules/LiveRules';
import { RulesTab } from '../rules/RulesTab';
import { SolveTab } from '../runs/SolveTab';
import { WhatIfTab } from '../runs/WhatIfTab';
import { ScoresTab } from '../scores/ScoresTab';
import { Page } from '../shell/Page';
import { paths, type PlanTab } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { capitalized, formatTime, plural } from '../text/words';
import { Badge } from '../ui/Callout';
import { Loading } from '../ui/states';
import { PlanActions } from './PlanActions';
import { PlanDrafts } from './PlanDrafts';
import { PlanMap } from './PlanMap';
import { TerritoriesTab } from './TerritoriesTab';
import { useWorkbench } from './workbench';

interface Props {
  tab: string | undefined;
  run: number | undefined;
  /** The address already names another version, which is loading. */
  isStale: boolean;
}

/** The tabs that follow the brush. */
const PAINTED: PlanTab[] = ['plan', 'scores', 'rules'];

export function PlanLayout({ tab, run, isStale }: Props) {
  const { plan, at, atlas, version, noun, problem, editor, isWritable } = useWorkbench();
  const mayAnalyze = useMay('analyze');
  const offered: [PlanTab, string | false][] = [
    ['plan', capitalized(plural(noun))],
    ['scores', atlas.dataset.kind === 'map' && 'Scores'],
    ['rules', 'Rules'],
    ['solve', isWritable && 'Solve'],
    ['what-if', mayAnalyze && (problem?.analyses.length ?? 0) > 0 && 'What if'],
    ['history', 'History'],
    ['review', version !== null && 'Review'],
  ];
  const current = offered.find(([name, label]) => name === tab && label)?.[0] ?? 'plan';
  const tabs = offered.flatMap(([name, label]) =>
    label ? { label, href: paths.version(at, name), current: name === current } : [],
  );
  const content = {
    plan: <TerritoriesTab />,
    scores: <ScoresTab />,
    rules: <RulesTab />,
    solve: <SolveTab run={run} />,
    'what-if': problem && <WhatIfTab problem={problem} />,
    history: <HistoryTab />,
    review: <ReviewTab />,
  };
  return (
    <Page
      title={plan.name}
      trail={[{ label: atlas.dataset.name, href: paths.dataset(plan.dataset) }]}
      actions={<PlanActions />}
    >
      <Workspace
        head={<PlanHead />}
        tabs={tabs}
        foot={editor.isDirty && isWritable && <SaveBar />}
        map={<PlanMap canPaint={PAINTED.includes(current) && !isStale} />}
      >
        {current === 'plan' && !isStale && <PlanDrafts key={at.version} />}
        {isStale ? <Loading what="the version" /> : content[current]}
      </Workspace>
    </Page>
  );
}

function PlanHead() {
  const { plan, at, version, latestNumber } = useWorkbench();
  const review = useQuery({ ...queries.review(at), enabled: version !== null }).data;
  return (
    <>
      <div className="row">
        <h1 className="grow">{plan.name}</h1>
        {plan.archived && <Badge tone="warn">Archived</Badge>}
        {review && <ReviewBadge state={review.state} />}
      </div>
      <p className="muted">
        {version
          ? `Version ${version.number} · ${version.author} · ${formatTime(version.createdAt)}`
          : 'No version yet'}
        {at.version < latestNumber && (
          <>
            {' · '}
            <Link href={paths.version({ plan: plan.id, version: latestNumber })}>Latest is {latestNumber}</Link>
          </>
        )}
      </p>
      <RulesStatus />
    </>
  );
}
