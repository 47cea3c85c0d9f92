import type { Version } from '../api/types';

/** The names of the measures that a placement of many files gives each computer. */
export const DISK_USED = 'disk';
const FILES_HELD = 'files';

/** Such a placement has no territories to color. It shows how full the disks are, or without limits the files held. */
export function fileMeasure(version: Version | null) {
  const measures = version?.placesFiles ? version.measures : [];
  return (
    measures.find(({ name, values }) => name === DISK_USED && values.some((value) => value !== null)) ??
    measures.find(({ name }) => name === FILES_HELD)
  );
}
