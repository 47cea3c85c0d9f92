import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { get, post } from '../api/http';
import { versionPath } from '../api/queries';
import type { Assessment, Version } from '../api/types';
import type { Scene } from '../atlas/loading';
import { changesBetween, editBetween, isEmpty } from '../edit/changes';
import type { Editor } from '../edit/useEditor';

export interface LiveAssessment {
  /** Of the plan on screen, or of that plan a moment ago. */
  data: Assessment | undefined;
  isCurrent: boolean;
  error: Error | null;
}

let asks = 0;

/**
 * The verdicts and scores of the plan on screen. The server works them out, so that each has one formula. One request is
 * under way at a time, and the next takes the draft as it is by then.
 */
export function useAssessment({ plan, version, atlas }: Scene<Version | null>, editor: Editor): LiveAssessment {
  const { base, counted } = editor;
  const number = version?.number ?? 0;
  const latest = useMemo(() => ({ number, base, counted, atlas }), [number, base, counted, atlas]);
  const [asked, setAsked] = useState({ of: latest, serial: 0 });
  const query = useQuery({
    queryKey: ['assessment', plan.id, asked.serial],
    queryFn: async () => {
      const { number, base, counted, atlas } = asked.of;
      const isSaved = number > 0 && isEmpty(changesBetween(base, counted));
      const assessment = await (isSaved
        ? get<Assessment>(`${versionPath({ plan: plan.id, version: number })}/assessment`)
        : post<Assessment>(`/plans/${plan.id}/assessment`, {
            version: number,
            ...editBetween(base, counted, (unit) => atlas.id(unit)),
          }));
      return { number, assessment };
    },
    enabled: asked.of.number > 0 || asked.of.counted.territories.length > 0,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  if (asked.of !== latest && !query.isFetching) setAsked({ of: latest, serial: nextSerial() });
  return {
    data: query.data?.number === number && !query.error ? query.data.assessment : undefined,
    isCurrent: asked.of === latest && counted === editor.draft && !query.isPlaceholderData,
    error: query.error,
  };
}

const nextSerial = () => ++asks;
