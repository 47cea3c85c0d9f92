import { useMutation } from '@tanstack/react-query';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import type { RunRequest } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';

/** Queues a run and goes to watch it. */
export function useStartRun() {
  const { at, editor, mapState, setLaunched } = useWorkbench();
  const [, navigate] = useLocation();
  return useMutation({
    mutationFn: (request: RunRequest) => commands.startRun(at.plan, request),
    onSuccess: ({ id }, request) => {
      setLaunched({ run: id, request, draft: request.start && editor.isDirty ? editor.draft : null });
      mapState.inspect(null);
      navigate(paths.run(at, id));
    },
  });
}
