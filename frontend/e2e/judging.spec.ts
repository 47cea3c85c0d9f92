import type { APIRequestContext, Page } from '@playwright/test';
import {
  button,
  confirm,
  expect,
  expectAccessible,
  expectMaps,
  expectVersion,
  field,
  figure,
  find,
  formOf,
  link,
  post,
  test,
} from './fixtures';
import { halvedTown, textFile, town, TOWN_UNITS } from './town';

const status = (page: Page) => page.locator('.rules-status');

const isWest = (unit: number) => unit % 4 < 2;

async function votingTown(api: APIRequestContext): Promise<number> {
  const map = town((unit) => ({
    population: 1000,
    GOV18D: isWest(unit) ? 400 : 200,
    GOV18R: isWest(unit) ? 100 : 300,
    VAP: 800,
    BVAP: isWest(unit) ? 440 : 80,
  }));
  return (
    await post<{ id: number }>(api, '/datasets', formOf(textFile('precincts.geojson', map), { name: 'Voting town' }))
  ).id;
}

async function move(page: Page, ward: string, district: string) {
  await (await find(page, ward)).getByLabel('District', { exact: true }).selectOption(district);
}

test('rules follow the edits, and a broken version is approved only knowingly', async ({ page, request }) => {
  const { plan } = await halvedTown(request);
  await page.goto(`/#${plan}`);
  await expect(status(page)).toHaveText('No population tolerance is set.');
  await status(page).click();
  await button(page, 'Set the rules').click();
  await field(page, 'Kind of plan').selectOption('Districts');
  await field(page, 'Population tolerance').fill('5');
  await button(page, 'Save as a new version').click();
  await expectVersion(page, 2);
  await button(page, 'Limit a score').click();
  await field(page, 'Score').selectOption('Shapes: Cut edges');
  await field(page, 'At most').fill('5');
  await confirm(page, 'Save as a new version');
  await expect(status(page)).toHaveText('All 4 rules are kept');

  await move(page, 'Ward A', 'East');
  await expect(status(page)).toHaveText('3 of 4 rules not kept');
  await expect(button(page, 'District East has 9,000 people, 600 above its maximum of 8,400.')).toBeVisible();
  await button(page, /^District East has a detached piece: Ward A/).click();
  await expectAccessible(page);
  await button(page, 'Save…').click();
  await confirm(page, 'Save version', 'Ward A asked');

  await link(page, 'Review').click();
  for (const [opener, action] of [
    ['Propose for review', 'Propose'],
    ['Approve', 'Approve'],
  ] as const) {
    await button(page, opener).click();
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('Cut edges: at most 5. It is 6.');
    await expect(dialog.getByRole('button', { name: action })).toBeDisabled();
    await field(page, 'I know that this version does not keep 3 rules').check();
    await expectAccessible(page);
    await confirm(page, action);
  }
  await expect(page.getByText('Acknowledged as not kept')).toHaveCount(2);

  await link(page, 'History').click();
  await link(page, 'Compare the versions in a table').click();
  await expect(page.getByRole('row', { name: /^Cut edges/ })).toHaveText('Cut edges4446');
  await button(page, 'Remove Council, version 2').click();
  await expect(page.getByRole('row', { name: /^Cut edges/ })).toHaveText('Cut edges446');
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await button(page, 'Excel').click();
  expect((await download).suggestedFilename()).toBe('scores.xlsx');
  await link(page, 'Bailiwick').click();
  await expect(page.locator(`a[href$="${plan}"].list-link`)).toContainText('Version 4 approved');
});

test('votes come from another map, are confirmed, and follow the edits', async ({ page, request }) => {
  const source = await votingTown(request);
  const { dataset, plan } = await halvedTown(request);
  await page.goto(`/#${dataset}/data`);
  await button(page, 'Bring columns from another map').click();
  await field(page, 'From').selectOption(String(source));
  for (const column of ['GOV18D', 'GOV18R', 'VAP', 'BVAP']) await field(page, column).check();
  await expect(button(page, 'Store as a revision')).toBeDisabled();
  await button(page, 'See how they match').click();
  await expect(page.getByRole('row', { name: /^GOV18D/ })).toHaveText('GOV18D4,8004,8000');
  await expectAccessible(page);
  await confirm(page, 'Store as a revision');
  await expect(page.getByText('From Voting town, revision 1', { exact: true })).toBeVisible();

  await button(page, 'Choose what to score').click();
  await field(page, 'GOV18').check();
  await field(page, 'Black adults').check();
  await expectAccessible(page);
  await confirm(page, 'Confirm');
  await post(request, `${plan}/versions/rescore`, { parent: 1, revision: 2 });

  await page.goto(`/#${plan}/versions/2/scores`);
  await field(page, 'Scores of').selectOption('GOV18');
  await expect(figure(page, 'Efficiency gap')).toHaveText('+20.00%');
  await expect(page.getByText('Favors Republicans.').first()).toBeVisible();
  await expect(page.getByRole('img', { name: 'Chart of Seats against Votes (%)' })).toBeVisible();
  await button(page, 'Shade the map').click();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('50% – 55%');
  await move(page, 'Ward B', 'East');
  await expect(page.getByRole('row', { name: /^East/ })).toHaveText('East44.44%15.00%');
  await expectMaps(page);
  await expectAccessible(page);

  await button(page, 'Discard').click();
  await link(page, 'Report').click();
  await expect(page.getByRole('article')).toContainText(
    /Majority districts1District West\..*Voting Rights Act.*Efficiency gap\+20\.00%/,
  );
});

test('a plan comes from another map, and incumbents are placed in it', async ({ page, request }) => {
  const { plan: source } = await halvedTown(request);
  const { id } = await post<{ id: number }>(request, '/plans', { dataset: await votingTown(request), name: 'Copy' });
  await page.goto(`/#/plans/${id}`);
  await button(page, /^Bring a plan from another map/).click();
  await field(page, 'Plan').selectOption(source.replace('/plans/', ''));
  await button(page, 'See how they match').click();
  await confirm(page, 'Save as a new version');
  await expect(figure(page, 'Cut edges')).toHaveText('4');

  await link(page, 'Scores').click();
  await button(page, 'Incumbents').click();
  const homes = ['name,unit', ...TOWN_UNITS.slice(0, 2).map((unit) => `Member ${unit},u0`)].join('\n');
  await field(page, 'Incumbents file').setInputFiles(textFile('homes.csv', homes));
  await confirm(page, 'Use these homes');
  await field(page, 'Scores of').selectOption('Incumbents');
  await expect(figure(page, 'Incumbents displaced')).toHaveText('1');
  await expect(page.getByRole('row', { name: /Member 0 and Member 1/ })).toBeVisible();
});
