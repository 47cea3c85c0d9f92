import { expect, test } from 'vitest';
import { forDataset } from './options';

const NAMES = ['contiguity', 'capacity', 'fromField', 'xField', 'sites', 'joinId', 'someLaterOption'];

const offered = (file: Parameters<typeof forDataset>[0]) =>
  NAMES.filter((name) => forDataset(file)({ name, subject: 'dataset' }));

test('a file is offered only the options that concern it', () => {
  const polygons = { kind: 'map', map: { geometry: 'polygons' } } as const;
  const network = { kind: 'network', map: { geometry: 'points' } } as const;
  expect(offered({ files: ['a.shp', 'a.dbf'], options: {}, preview: polygons })).toEqual([
    'contiguity',
    'someLaterOption',
  ]);
  expect(offered({ files: ['a.graphml'], options: { join: 'b.csv' }, preview: network })).toEqual([
    'capacity',
    'xField',
    'joinId',
    'someLaterOption',
  ]);
});

test('an archive that could not be read may need any option of a dataset, and none of a plan', () => {
  const file = { files: ['a.zip'], options: { join: 'b.csv' }, preview: null };
  expect(offered(file)).toEqual(NAMES);
  expect(forDataset(file)({ name: 'planId', subject: 'plan' })).toBe(false);
});
