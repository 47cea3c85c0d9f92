import { useMutation } from '@tanstack/react-query';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import type { RulesRequest } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { Button, IconButton } from '../ui/Button';
import { Failure } from '../ui/states';
import { LimitDialog } from './LimitDialog';
import { showFault } from './LiveRules';
import { RulesForm } from './RulesForm';
import { VerdictList } from './VerdictList';

/** The rules of the plan on screen, and the ways to change them. */
export function RulesTab() {
  const workbench = useWorkbench();
  const { at, version, assessment, editor, isWritable, latestNumber } = workbench;
  const [, navigate] = useLocation();
  const [open, setOpen] = useState<'rules' | 'limit' | null>(null);
  const limits = version?.limits ?? [];
  const verdicts = assessment.data?.verdicts ?? [];
  const firstLimit = verdicts.length - limits.length;
  const isChangeable = isWritable && at.version === latestNumber && !editor.isDirty;
  const store = async (change: Omit<RulesRequest, 'parent'>) => {
    const { number } = await commands.setRules(at.plan, { parent: at.version, ...change });
    setOpen(null);
    navigate(paths.version({ plan: at.plan, version: number }, 'rules'));
  };
  const remove = useMutation({
    mutationFn: (index: number) => store({ limits: limits.toSpliced(index, 1), message: 'Removed a limit' }),
  });

  if (open === 'rules' && isChangeable) return <RulesForm store={store} onClose={() => setOpen(null)} />;
  return (
    <>
      <Failure error={assessment.error ?? remove.error} />
      <VerdictList
        label="Rules"
        verdicts={verdicts}
        onShow={(fault) => showFault(workbench, fault)}
        action={(index) =>
          isChangeable &&
          index >= firstLimit && (
            <IconButton icon={Trash2} label="Remove this limit" onClick={() => remove.mutate(index - firstLimit)} />
          )
        }
      />
      {isChangeable && (
        <div className="row wrap">
          <Button icon={Pencil} onClick={() => setOpen('rules')}>
            {version?.problem ? 'Change the rules' : 'Set the rules'}
          </Button>
          {(assessment.data?.sections.length ?? 0) > 0 && (
            <Button icon={Plus} onClick={() => setOpen('limit')}>
              Limit a score
            </Button>
          )}
        </div>
      )}
      <p className="help">
        {isWritable && editor.isDirty && 'Save or discard your changes before you change the rules. '}
        Each version keeps the rules that it was made under, and a run’s settings become the rules of its version.
        {limits.length > 0 && ' A run that draws districts must keep the limits on scores too.'}
      </p>
      {open === 'limit' && (
        <LimitDialog
          onAdd={(limit, message) => store({ limits: [...limits, limit], message })}
          onClose={() => setOpen(null)}
        />
      )}
    </>
  );
}
