import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type APIRequestContext, type Page } from '@playwright/test';
import { enactedPlan, prairieMap } from './prairie';
import { chromiumPath } from './prerequisites';

export { expect };

interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** A test that also fails when the page throws, breaks its security policy, or asks another host for anything. */
export const test = base.extend<{ needsChromium: undefined }>({
  needsChromium: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      base.skip(chromiumPath === undefined);
      await use(undefined);
    },
    { auto: true },
  ],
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

export async function upload(page: Page, files: string[] | Upload) {
  await page.goto('/');
  await link(page, 'Add a dataset').click();
  await page.getByLabel('Drop files here').setInputFiles(files);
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

export async function post<Answer>(api: APIRequestContext, path: string, body: object): Promise<Answer> {
  const response = await api.post(`/api${path}`, body instanceof FormData ? { multipart: body } : { data: body });
  await expect(response).toBeOK();
  return (await response.json()) as Answer;
}

export function formOf({ name, buffer }: Upload, fields: Record<string, string>): FormData {
  const form = new FormData();
  form.append('file', new File([new Uint8Array(buffer)], name));
  for (const [key, value] of Object.entries(fields)) form.append(key, value);
  return form;
}

/** Through the API: the prairie's townships, and a plan whose version 1 is the enacted one. Gives the plan's path. */
export async function enactedPrairie(api: APIRequestContext): Promise<string> {
  const dataset = await post<{ id: number }>(api, '/datasets', formOf(prairieMap, { name: 'Prairie' }));
  const plan = await post<{ id: number }>(api, '/plans', { dataset: dataset.id, name: 'Congress' });
  await post(api, `/plans/${plan.id}/versions/import`, formOf(enactedPlan, { parent: '0', message: 'As enacted' }));
  return `/plans/${plan.id}`;
}
