import { expect, test } from 'vitest';
import { networkFrom } from '../network/testing';
import { upgradeIn } from './upgrade';

const { links } = networkFrom('abc', ['ab', 'ab', 'bc']).network;

function read(edge: number, link: string) {
  const text = `Raising the link ${link} from 10 Gbit/s to 12.5 Gbit/s would save the replica on C.`;
  const upgrade = upgradeIn({ kind: 'upgrade', territory: -1, text, vertices: [2], edges: [edge] }, links);
  return [upgrade?.link.id, upgrade?.capacity];
}

test('an upgrade gives its link, also among parallel ones, and the capacity to try', () => {
  expect(read(1, 'B–C')).toEqual(['bc', '12.5 Gbit/s']);
  expect(read(0, 'A–B (ab2)')).toEqual(['ab2', '12.5 Gbit/s']);
});
