import { expect, test } from 'vitest';
import { exactBandwidth } from '../text/numbers';
import { BANDWIDTH, BYTES } from './patterns';

/** As a browser reads the pattern of an input. */
const accepted = ({ pattern }: { pattern: string }, texts: string[]) =>
  texts.filter((text) => new RegExp(`^(?:${pattern})$`, 'v').test(text));

test('a bandwidth is in bits, and whatever the editor shows can be sent back', () => {
  const good = ['10G', '2.5 Gbit/s', '155 Mbps', '1e9', ...[0, 999, 20_155_000_001].map(exactBandwidth)];
  expect(accepted(BANDWIDTH, [...good, '10 MB/s', '-1G', 'fast'])).toEqual(good);
  expect(exactBandwidth(20_155_000_001)).toBe('20.155000001 Gbit/s');
});

test('a size is in bytes', () => {
  const good = ['20TB', '500 GiB', '0', '12 bytes'];
  expect(accepted(BYTES, [...good, '20 Tb', '10 Gbit/s'])).toEqual(good);
});
