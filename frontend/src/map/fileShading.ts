import type { Disk, Measure, Version } from '../api/types';

/** The names of the measures that a placement of many files gives each computer. */
export const DISK_USED = 'disk';
const FILES_HELD = { name: 'files', label: 'Files held' };

/** Such a placement has no territories to color. It shows how full the disks are, or else the files held. */
export function fileMeasure(version: Version | null): Pick<Measure, 'name' | 'label'> | undefined {
  if (!version?.placesFiles) return undefined;
  const isKnown = ({ name, values }: Measure) => name === DISK_USED && values.some((value) => value !== null);
  return version.measures.find(isKnown) ?? FILES_HELD;
}

/** For a version that was carried to another revision, and so has no measures from a solver. */
export const filesHeld = (disks: Disk[]): Measure => ({
  ...FILES_HELD,
  scope: 'vertex',
  quantity: 'number',
  values: disks.map(({ files }) => files),
});
