import { inWords } from '../text/words';

const LABELS: Partial<Record<string, string>> = {
  id: 'Id column',
  nameField: 'Name column',
  population: 'Population column',
  crs: 'Coordinate system',
  join: 'Table to join',
  joinId: 'Id column of the joined table',
  edges: 'Table of neighbor pairs',
  snap: 'Snapping distance (metres)',
  sites: 'Layer of sites',
  capacity: 'Capacity column',
  length: 'Length column',
};

/** What the page calls a reading option. */
export const labelOf = (option: string) => LABELS[option] ?? inWords(option);
