import type { Page } from '@playwright/test';
import { button, confirm, expect, expectAccessible, expectVersion, field, figure, link, test } from './fixtures';
import { halvedTown, textFile, town, TOWN_UNITS } from './town';

const roles = (page: Page) => page.getByRole('table', { name: 'Columns and their roles' });

const table = (header: string, row: (unit: number) => string) => [header, ...TOWN_UNITS.map(row)].join('\n');

test('a map asks with sample values, shows its roles, and sends only what the user chose', async ({
  page,
  request,
}) => {
  await page.goto('/#/import');
  const map = town((unit) => ({ pop_2010: 1000 + unit, pop_2020: 700 + unit }));
  await page.getByLabel('Drop files here').setInputFiles(textFile('town.geojson', map));
  await expect(button(page, /^pop_2010/)).toContainText('1000 · 1001 · 1002');
  await expectAccessible(page);
  await button(page, /^pop_2020/).click();
  await expect(figure(page, 'People')).toHaveText('11,320');
  await expect(roles(page)).toContainText('u0 · u1 · u2');

  await field(page, 'Population column').selectOption('pop_2010');
  await expect(figure(page, 'People')).toHaveText('16,120');
  await page.getByText('More options').click();
  await field(page, 'Coordinate system').press('Enter');
  await expect(field(page, 'Contiguity')).toBeVisible();
  await expect(page.getByLabel(/Capacity|District column/)).toHaveCount(0);
  await expectAccessible(page);
  const job = await request.get(`/api/imports/${page.url().replace(/.*\//, '')}`);
  expect(await job.json()).toHaveProperty('options', { population: 'pop_2010' });
});

test('a plan, a joined table and centers are confirmed before they are stored', async ({ page, request }) => {
  const { dataset, plan } = await halvedTown(request);
  const dialog = page.getByRole('dialog');
  await page.goto(`/#${plan}`);

  await button(page, 'More actions').click();
  await button(page, /^Import an assignment/).click();
  const plans = table(
    'id,house district,senate district',
    (unit) => `u${unit},${1 + (unit % 4)},${unit < 8 ? 'S' : 'N'}`,
  );
  await field(page, 'Assignment file').setInputFiles(textFile('plans.csv', plans));
  await expect(button(page, /^senate district/)).toContainText('S · N');
  await expect(button(page, 'Import')).toBeDisabled();
  await button(page, /^house district/).click();
  await expect(dialog).toContainText('4 districts, with 0 units unassigned');
  await field(page, 'District column').selectOption('senate district');
  await expect(dialog).toContainText('2 districts');
  await expectAccessible(page);
  await confirm(page, 'Import');
  await expectVersion(page, 2);
  await expect(button(page, 'N')).toBeVisible();

  await button(page, 'More actions').click();
  await button(page, 'Load new populations').click();
  await field(page, 'Table').setInputFiles(
    textFile(
      'new.csv',
      table('id,population,adults', (unit) => `u${unit},900,600`),
    ),
  );
  await expect(dialog).toContainText('14,400 people in all');
  await field(page, 'Population column').selectOption('adults');
  await expect(dialog).toContainText('9,600 people in all');
  await confirm(page, 'Store and rescore');
  await expect(figure(page, 'Ideal population')).toHaveText('4,800');

  await link(page, 'Solve').click();
  await button(page, /compact districts/).click();
  await button(page, 'From a file').click();
  const depots = 'name,lon,lat\nMill,5.005,50.005\nSchool,5.035,50.035';
  await field(page, 'Centers file').setInputFiles(textFile('depots.csv', depots));
  await expect(dialog).toContainText('2 centers: Mill in Ward A, School in Ward P');
  expect(await (await request.get(`/api${dataset}/center-sets`)).json()).toEqual([]);
  await confirm(page, 'Use these centers');
  await expect(page.getByRole('table', { name: 'Fixed centers' }).getByRole('rowheader')).toHaveText([
    'Mill',
    'School',
  ]);
});

test('the tolerance is in percent, and the form and the result give it in people', async ({ page, request }) => {
  await page.goto(`/#${(await halvedTown(request)).plan}/versions/1/solve`);
  await button(page, /compact districts/).click();
  await expect(field(page, 'Population tolerance')).toHaveValue('0.5');
  await field(page, 'Districts').fill('2');
  await field(page, 'Population tolerance').fill('5');
  await expect(page.getByText('7,600 to 8,400 people')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  await expect(page.getByText('7,600 to 8,400 people')).toBeVisible();

  await link(page, 'Solve').click();
  await button(page, /compact districts/).click();
  await expect(field(page, 'Population tolerance')).toHaveValue('5');
});
