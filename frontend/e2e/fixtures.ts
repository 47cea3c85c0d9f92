import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type APIRequestContext, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { dataFile } from './prerequisites';

export { expect };

/** A test that also fails when the page throws, breaks its security policy, or asks another host for anything. */
export const test = base.extend({
  baseURL: process.env.BAILIWICK_TEST_URL,
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(String(baseURL))) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true });

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** The value beside a label such as "Cut edges". */
export const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`);

export async function expectVersion(page: Page, number: number) {
  await expect(page.locator('.panel-head')).toContainText(`Version ${number} ·`);
}

export async function expectMaps(page: Page, count = 1) {
  await expect(page.locator('.map[data-drawn="true"]')).toHaveCount(count);
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

/** Fills in the open dialog's one text, if it is given, and confirms. */
export async function confirm(page: Page, action: string, text?: string) {
  const dialog = page.getByRole('dialog');
  if (text !== undefined) await dialog.getByRole('textbox').fill(text);
  await dialog.getByRole('button', { name: action, exact: true }).click();
  await expect(dialog).toBeHidden();
}

export async function upload(page: Page, files: string[]) {
  await page.goto('/');
  await link(page, 'Add a dataset').click();
  await page.getByLabel('Drop files here').setInputFiles(files.map(dataFile));
}

export async function storeAndBeginPlan(page: Page, name: string) {
  await button(page, 'Store the dataset').click();
  await button(page, 'New plan').click();
  await confirm(page, 'Create', name);
}

/** Opens a unit's details by keyboard. */
export async function find(page: Page, name: string) {
  const search = page.getByRole('combobox', { name: /^Find a/ });
  await search.fill(name);
  await search.press('Enter');
  return page.getByRole('region', { name: /^Selected/ });
}

export const shapefile = (stem: string) => ['shp', 'shx', 'dbf', 'prj'].map((extension) => `${stem}.${extension}`);

export const IOWA = 'districting/iowa-counties-2010';

export async function post<Answer>(api: APIRequestContext, path: string, body: object): Promise<Answer> {
  const response = await api.post(`/api${path}`, body instanceof FormData ? { multipart: body } : { data: body });
  await expect(response).toBeOK();
  return (await response.json()) as Answer;
}

export async function formOf(paths: string[], fields: Record<string, string>): Promise<FormData> {
  const form = new FormData();
  for (const path of paths) form.append('file', new File([await readFile(path)], basename(path)));
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** Through the API: Iowa's counties, and a plan whose version 1 is the enacted one. Gives the plan's path. */
export async function enactedIowa(api: APIRequestContext): Promise<string> {
  const files = shapefile(`${IOWA}/IA_county`).map(dataFile);
  const dataset = await post<{ id: number }>(
    api,
    '/datasets',
    await formOf(files, { name: 'Iowa', population: 'DP0010001' }),
  );
  const plan = await post<{ id: number }>(api, '/plans', { dataset: dataset.id, name: 'Congress' });
  const assignment = await formOf([dataFile(`${IOWA}/plan-enacted-2011.csv`)], { parent: '0', message: 'As enacted' });
  await post(api, `/plans/${plan.id}/versions/import`, assignment);
  return `/plans/${plan.id}`;
}
