import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import { queries } from '../api/queries';
import { draftOf } from '../edit/draft';
import { useWorkbench } from '../plans/workbench';

/** Puts a run's alternative on the map in place of the plan, for as long as the caller is on screen. */
export function usePreviewOf(run: number, number: number) {
  const { setPreviewed } = useWorkbench();
  useEffect(() => {
    setPreviewed({ run, number });
    return () => setPreviewed(null);
  }, [run, number, setPreviewed]);
  return useQuery(queries.alternative(run, number));
}

/** The alternative that the map shows, if there is one. */
export function usePreviewed() {
  const { atlas, previewed } = useWorkbench();
  const { data } = useQuery({
    ...queries.alternative(previewed?.run ?? 0, previewed?.number ?? 0),
    enabled: previewed !== null,
    placeholderData: keepPreviousData,
  });
  const alternative = previewed ? data : undefined;
  return useMemo(() => {
    if (!alternative) return undefined;
    const territories = alternative.territories.map((territory) => ({ ...territory, locked: false }));
    return { alternative, draft: draftOf({ territories, lockedUnits: [] }, atlas) };
  }, [alternative, atlas]);
}
