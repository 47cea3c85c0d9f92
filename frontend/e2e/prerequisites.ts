import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

/** One of the examples that come with Bailiwick. */
export const example = (name: string) => join(projectRoot, 'src/main/resources/examples', name);

export const onPath = (...names: string[]) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

export const chromiumPath = process.env.BAILIWICK_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

/** For a test that cannot run here: prints why and returns true, or with CI=true fails. */
export function skips(reason: string): boolean {
  if (process.env.CI === 'true') throw new Error(reason);
  console.warn(`Skipping: ${reason}`);
  return true;
}
