import { ChevronRight, Plus } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { useMay } from '../account/permissions';
import { commands } from '../api/commands';
import type { DatasetSummary, Plan } from '../api/types';
import { ReviewBadge } from '../review/ReviewBadge';
import { paths } from '../shell/paths';
import { formatTime } from '../text/words';
import { Button } from '../ui/Button';
import { Badge } from '../ui/Callout';
import { TextDialog } from '../ui/TextDialog';

export function PlanList({ plans }: { plans: Plan[] }) {
  if (plans.length === 0) return null;
  return (
    <ul className="list">
      {plans.map(({ id, name, latest, approved }) => (
        <li key={id}>
          <Link className="list-link" href={paths.plan(id)}>
            <span className="grow">
              {name}
              <br />
              <span className="help">
                {latest ? `Version ${latest.number} · ${latest.author} · ${formatTime(latest.createdAt)}` : 'Empty'}
              </span>
            </span>
            {approved && <Badge tone="good">Version {approved.number} approved</Badge>}
            {(latest?.review === 'proposed' || latest?.review === 'rejected') && <ReviewBadge state={latest.review} />}
            <ChevronRight className="muted" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function NewPlanButton({ dataset, look }: { dataset: DatasetSummary; look: 'primary' | 'quiet' }) {
  const [, navigate] = useLocation();
  const [naming, setNaming] = useState(false);
  const create = async (name: string) => {
    const plan = await commands.createPlan({ dataset: dataset.id, name });
    navigate(paths.version({ plan: plan.id, version: 0 }));
  };
  if (!useMay('edit') || dataset.archived) return null;
  return (
    <>
      <Button look={look} icon={Plus} onClick={() => setNaming(true)}>
        New plan
      </Button>
      {naming && (
        <TextDialog
          title={`New plan on ${dataset.name}`}
          label="Name"
          action="Create"
          onSubmit={create}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
