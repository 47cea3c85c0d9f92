import { readFileSync } from 'node:fs';
import type { APIRequestContext, Page } from '@playwright/test';
import { button, expect, formOf, post } from './fixtures';
import { example } from './prerequisites';

export const table = (name: string, ...rows: string[]) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(rows.join('\n')),
});

/** The bundled network of 12 computers, with parallel links, campuses and a shared tunnel. */
export const researchNetwork = {
  name: 'research-network.graphml',
  mimeType: 'application/xml',
  buffer: readFileSync(example('research-network.graphml')),
};

/** Through the API: that network, and an empty plan on it. Gives their paths. */
export async function emptyResearchPlan(api: APIRequestContext) {
  const dataset = await post<{ id: number }>(api, '/datasets', formOf(researchNetwork, { name: 'Research' }));
  const plan = await post<{ id: number }>(api, '/plans', { dataset: dataset.id, name: 'Mirrors' });
  return { dataset: `/datasets/${dataset.id}`, plan: `/plans/${plan.id}` };
}

export const tableOf = (page: Page, name: string) => page.getByRole('table', { name, exact: true });

/** Clicks a button, and gives the text of the file that it downloads. */
export async function downloaded(page: Page, name: string): Promise<string> {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  const file = await download;
  expect(await file.failure()).toBeNull();
  return readFileSync(await file.path(), 'utf8');
}
