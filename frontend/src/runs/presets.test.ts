import { expect, test } from 'vitest';
import type { Parameters, Version } from '../api/types';
import { chosenIn } from './choices';
import { withoutBlanks } from './parameters';
import { lastParameters } from './presets';

const solved = (problem: string, parameters: Parameters) => ({ problem, parameters }) as Version;
const survive = { choices: ['link', 'host', 'domain'], byDefault: 'link,host' };

test('the demand carries over to another question about one file, and nothing else does', () => {
  const version = solved('single-cover', { demand: '20G', maxSize: 5, keepHosts: ['a'] });
  expect(lastParameters(version, 'resilient-cover')).toEqual({ demand: '20G' });
  expect(lastParameters(version, 'file-placement')).toEqual({});
});

test('to survive nothing is not mistaken for the default', () => {
  const sent = withoutBlanks(lastParameters(solved('resilient-cover', { survive: [] }), 'resilient-cover'));
  expect(chosenIn(survive, sent.survive)).toEqual([]);
  expect(chosenIn(survive, undefined)).toEqual(['link', 'host']);
});
