import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { queries } from '../api/queries';
import type { Measure, Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { overlaps } from '../edit/draft';
import { formatBandwidth, formatNumber, formatShare } from '../text/numbers';
import type { Fill } from './AtlasMap';
import { classify, colorOf, DISK_CLASSES, SHARE_CLASSES } from './classes';
import { DISK_USED, fileMeasure, filesHeld } from './fileShading';

/** A solver gives this measure, but an edited or imported version has none, so the page counts it. */
const COVER = 'cover';
export const CENTERS_PER_PLACE = `measure:${COVER}`;
const COLUMN = 'column:';

/** The key of what a version is shaded by until the user chooses; empty for none. */
export function firstShade(version: Version | null): string {
  const measure = fileMeasure(version);
  return measure ? `measure:${measure.name}` : '';
}

export const formatOf = ({ quantity }: Pick<Measure, 'quantity'>) =>
  quantity === 'bandwidth' ? formatBandwidth : formatNumber;

/** The numbers that units can be shaded by, and the colors for the chosen one. */
export function useShading(atlas: Atlas, version: Version | null, chosen: string) {
  const disks = useQuery({
    ...queries.disks({ plan: version?.plan ?? 0, version: version?.number ?? 0 }),
    enabled: version?.placesFiles === true && version.measures.length === 0,
  }).data;
  const measures = useMemo(
    () => (disks && version?.measures.length === 0 ? [filesHeld(disks)] : unitMeasures(atlas, version)),
    [atlas, version, disks],
  );
  const measure = measures.find(({ name }) => `measure:${name}` === chosen);
  const column = atlas.numberColumns.find((name) => COLUMN + name === chosen);
  const { data, error } = useQuery({
    ...queries.column(atlas.dataset.id, atlas.revision.number, column ?? ''),
    enabled: column !== undefined,
  });
  const subjects = useShareSubjects(atlas);
  const subject = subjects.find(({ value }) => value === chosen);
  const shares = useQuery({
    ...queries.shares(
      atlas.dataset.id,
      atlas.revision.number,
      subject?.topic === 'election' ? 'election' : 'share',
      subject?.of ?? '',
    ),
    enabled: subject !== undefined,
  });
  const values = measure?.values ?? shares.data?.values ?? (data?.kind === 'numbers' ? data.values : undefined);
  const topic = subject?.topic;
  const fixed = topic ? SHARE_CLASSES[topic] : measure?.name === DISK_USED ? DISK_CLASSES : undefined;
  const classes = useMemo(() => (values ? (fixed ?? classify(values)) : []), [values, fixed]);
  const fill = useMemo<Fill | undefined>(() => values && ((unit) => colorOf(classes, values[unit])), [values, classes]);
  const options = [
    ...measures.map(({ name, label }) => ({ value: `measure:${name}`, label })),
    ...subjects,
    ...atlas.numberColumns.map((name) => ({ value: COLUMN + name, label: name })),
  ];
  const format = measure ? formatOf(measure) : subject ? formatShare : formatNumber;
  return { options, values, classes, fill, error: error ?? shares.error, format };
}

/** The key of the shading by an election's or a group's share. */
export const shadeOf = (topic: keyof typeof SHARE_CLASSES, of: string) => `${topic}:${of}`;

function useShareSubjects({ dataset }: Atlas) {
  const roles = useQuery({ ...queries.roles(dataset.id), enabled: dataset.kind === 'map' }).data?.confirmed;
  const subject = (topic: keyof typeof SHARE_CLASSES, of: string, label: string) => ({
    topic,
    of,
    label,
    value: shadeOf(topic, of),
  });
  return [
    ...(roles?.shares ?? []).map(({ name, of }) => subject('group', of, `${name || of} (%)`)),
    ...(roles?.elections ?? []).map(({ name, of, partyA }) =>
      subject('election', of, `${name || of}: ${partyA || 'first party'} (%)`),
    ),
  ];
}

export type Shading = ReturnType<typeof useShading>;

function unitMeasures(atlas: Atlas, version: Version | null): Measure[] {
  const given = version?.measures.filter(({ scope }) => scope === 'vertex') ?? [];
  if (!version || !overlaps(version, atlas.size)) return given;
  const values = new Array<number>(atlas.size).fill(0);
  for (const unit of version.territories.flatMap(({ members }) => members)) values[unit] = (values[unit] ?? 0) + 1;
  const others = given.filter(({ name }) => name !== COVER);
  return [{ name: COVER, label: 'Centers per place', scope: 'vertex', quantity: 'number', values }, ...others];
}
