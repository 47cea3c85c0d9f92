import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

const sharedData = resolve(projectRoot, '../shared/data');

/** A file of the public test data, which is kept beside the project. */
export const dataFile = (path: string) => join(sharedData, path);

export const chromiumPath =
  process.env.BAILIWICK_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

/** Why the browser tests cannot run here; undefined when they can. */
export const obstacle =
  chromiumPath === undefined
    ? 'There is no Chromium on PATH or in BAILIWICK_CHROMIUM.'
    : existsSync(sharedData)
      ? undefined
      : `The test data is not at ${sharedData}.`;
