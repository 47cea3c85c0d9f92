import type { APIRequestContext, Page } from '@playwright/test';
import type { Run, Version, VersionSummary } from '../src/api/types';
import {
  button,
  confirm,
  enactedPrairie,
  expect,
  expectAccessible,
  expectMaps,
  expectVersion,
  field,
  figure,
  formOf,
  link,
  post,
  test,
} from './fixtures';
import { halvedTown, textFile, town } from './town';

const SMOOTH = 'Smooth borders and even populations';

const get = async <Answer>(api: APIRequestContext, path: string) =>
  (await (await api.get(`/api${path}`)).json()) as Answer;

async function openForm(page: Page) {
  await link(page, 'Solve').click();
  await button(page, /compact districts/).click();
}

async function run(page: Page) {
  await field(page, 'Time limit (seconds)').fill('3');
  await button(page, 'Run').click();
}

async function newPlan(api: APIRequestContext, dataset: number, name: string) {
  return `/plans/${(await post<{ id: number }>(api, '/plans', { dataset, name })).id}`;
}

test('a new plan is smoothed, and later forms keep what its version had', async ({ page, request }) => {
  const { plan } = await halvedTown(request);
  await page.goto(`/#${plan}`);
  await button(page, 'Improve what is unlocked').click();
  await expect(field(page, SMOOTH)).toBeChecked();
  await expect(field(page, 'Cost of borders')).toBeHidden();
  await run(page);
  await expectVersion(page, 2);
  await expect(page.getByText('The gap to the bound includes that price.')).toBeVisible();

  await openForm(page);
  await expect(field(page, SMOOTH)).toBeChecked();
  await field(page, SMOOTH).uncheck();
  await run(page);
  await expectVersion(page, 3);
  await expect(page.getByText('Proven optimal')).toBeVisible();
  await expect(page.getByText('includes that price')).toBeHidden();
  expect((await get<Version>(request, `${plan}/versions/3`)).parameters).toEqual({ count: 2 });
  await openForm(page);
  await expect(field(page, SMOOTH)).not.toBeChecked();
});

test('a house nests in a senate, keeps its goals and limits, and names them briefly', async ({ page, request }) => {
  const map = town((unit) => ({
    population: 1000,
    county: `C${Math.floor(unit / 8)}`,
    parish: `P${Math.floor(unit / 4)}`,
    VAP: 800,
    BVAP: unit % 4 === 0 ? 700 : 80,
  }));
  const { id } = await post<{ id: number }>(request, '/datasets', formOf(textFile('town.geojson', map), {}));
  const incumbents = [{ vertex: 'u0' }, { vertex: 'u15' }];
  await post(request, `/datasets/${id}/roles`, { elections: [], shares: [], regions: [], incumbents });
  const moves = Object.fromEntries(Array.from({ length: 16 }, (_, unit) => [`u${unit}`, unit % 4 < 2 ? 'W' : 'E']));
  await post(request, `${await newPlan(request, id, 'Senate')}/versions`, { parent: 0, message: 'Enacted', moves });
  const house = await newPlan(request, id, 'House');
  await post(request, `${house}/versions/rules`, { parent: 0, limits: [{ score: 'cut-edges', max: 12 }] });

  await page.goto(`/#${house}`);
  await openForm(page);
  await field(page, 'Districts').fill('4');
  await expect(page.locator('.limits')).toContainText('Cut edges: at most 12.');
  await page.getByText('Splits and nesting').click();
  await field(page, 'Then keep together').selectOption('parish');
  await field(page, 'Nest in a plan').selectOption('Senate');
  await page.getByText('Groups, elections and incumbents').click();
  await field(page, 'Group and base').selectOption('BVAP/VAP');
  await field(page, 'Majority districts').fill('1');
  await field(page, 'No two incumbents in one district').check();
  await expectAccessible(page);
  await run(page);
  await expect(page.getByRole('alert')).toContainText('“Then keep together” needs “Keep together”, the column');
  await field(page, 'Keep together').selectOption('county');
  await run(page);
  await expectVersion(page, 2);
  await expect(page.locator('.rules-status')).toContainText(/All \d+ rules are kept/);
  await page.getByText('How it was found').click();
  await expect(figure(page, 'Nest in a plan')).toHaveText('Senate, version 1');
  await expect(figure(page, 'Then keep together')).toHaveText('parish');
  await expect(figure(page, 'Incumbents')).toHaveText('2 entries');

  await link(page, 'Rules').click();
  await button(page, 'Change the rules').click();
  await expect(field(page, 'No two incumbents in one district')).toBeChecked();
  await expect(field(page, 'Its version')).toHaveValue('1');
  await field(page, 'Majority districts').fill('3');
  await button(page, 'Save as a new version').click();
  await expect(page.locator('.rules-status')).toContainText(/1 of \d+ rules not kept/);
});

test('an alternative is seen on the map and taken as a version', async ({ page, request }) => {
  const plan = await enactedPrairie(request);
  // Seven districts fit this map in several ways that are about as good. Steps give the same ones on any machine.
  const parameters = { count: 7, tolerance: '10%', objective: 'cut-edges' };
  const { id } = await post<Run>(request, `${plan}/runs`, { problem: 'districts', parameters, steps: 14 });
  await page.goto(`/#${plan}/versions/1/solve/${id}`);
  await expectVersion(page, 2);
  await button(page, 'Alternative 1').click();
  await expect(page.getByRole('region', { name: 'Alternative 1' })).toContainText('in this version');
  await expect(page.getByText('Alternative 1 · not saved')).toBeVisible();
  const cutEdges = await figure(page, 'Cut edges').innerText();
  await expectMaps(page);
  await expectAccessible(page);
  await button(page, 'This version').click();
  await expect(page.getByText('not saved')).toHaveCount(0);

  await button(page, 'Alternative 1').click();
  await button(page, 'Take it as version 3').click();
  await expectVersion(page, 3);
  await expect(figure(page, 'Cut edges')).toHaveText(cutEdges);
  await expect(page.locator('.rules-status')).toContainText(/All \d+ rules are kept/);
  await link(page, 'History').click();
  const entry = page.getByRole('listitem').filter({ hasText: 'An alternative from the run of version 2' });
  await expect(entry.getByRole('button', { name: 'Branch' })).toBeVisible();
  await expect(entry.getByRole('button', { name: 'Run again' })).toHaveCount(0);
});

test('a run that misses a goal offers its nearest plan, marked as such', async ({ page, request }) => {
  const plan = await enactedPrairie(request);
  await post(request, `${plan}/versions/rules`, { parent: 1, limits: [{ score: 'reock', min: 0.95 }] });
  await page.goto(`/#${plan}`);
  await button(page, 'Improve what is unlocked').click();
  await field(page, 'Population tolerance').fill('5');
  await run(page);
  await expect(page.getByRole('alert')).toContainText('No plan was found that meets the goals');
  await expect(page.getByText('The nearest plan, which misses its goals · not saved')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Take it as version 3').click();
  await expectVersion(page, 3);
  await expect(page.locator('.rules-status')).toContainText(/1 of \d+ rules not kept/);
  await expect(page.getByText('The nearest plan of a run that missed its goals')).toBeVisible();
});

test('running again warns first when the search has changed', async ({ page, request }) => {
  const { plan } = await halvedTown(request);
  const { id } = await post<Run>(request, `${plan}/runs`, { problem: 'districts', parameters: { count: 2 } });
  await expect.poll(async () => (await get<Run>(request, `/runs/${id}`)).version).toBe(2);
  // The timeline as it is after an upgrade, which ReleasesIT tests on a real one.
  await page.route(`**/api${plan}/versions`, async (route) => {
    const versions = await get<VersionSummary[]>(request, `${plan}/versions`);
    const older = { search: 1, searchChanged: true, program: '0.1.0' };
    await route.fulfill({
      json: versions.map((each) => ({ ...each, solve: each.solve && { ...each.solve, ...older } })),
    });
  });
  await page.goto(`/#${plan}/versions/2/history`);
  await button(page, 'Run again').click();
  await expect(page.getByRole('dialog')).toContainText('The search has changed since Bailiwick 0.1.0');
  await expectAccessible(page);
  await confirm(page, 'Run with today’s search');
  await expectVersion(page, 3);
});
