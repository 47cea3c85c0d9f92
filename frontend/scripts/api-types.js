// Writes src/api/types.ts from the OpenAPI description that `mvn package` leaves. With --check, fails if it would change.
import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import openapiTS, { astToString } from 'openapi-typescript';
import { format, resolveConfig } from 'prettier';

const DESCRIPTION = '../target/openapi/openapi.json';
const TYPES = 'src/api/types.ts';

/** Schemas are named after the server's classes. The page drops "View", and says whose these are. */
const NAMES = {
  Summary: 'DatasetSummary',
  Preview: 'ImportPreview',
  Scores: 'PlanScores',
  TerritoryCard: 'TerritoryScores',
  Point: 'Progress',
  OptionView: 'ReadOption',
  FormatView: 'ExportFormat',
  LimitsView: 'ServerLimits',
};

/** Enums that share a name are numbered as the scanner meets them, which may differ between machines. */
const isNumbered = (name) => /^(Kind|State)\d*$/.test(name);

const { openapi, info, components } = JSON.parse(readFileSync(DESCRIPTION, 'utf8'));
const named = JSON.parse(JSON.stringify(components.schemas), (key, value) => {
  const target = value?.$ref?.split('/').pop() ?? '';
  if (isNumbered(target)) return components.schemas[target];
  const isFormatHint = key === 'format' && typeof value === 'string';
  return isNumbered(key) || isFormatHint ? undefined : value;
});
const schemas = await openapiTS({ openapi, info, components: { schemas: named } }, { alphabetize: true });
const aliases = Object.keys(named)
  .sort()
  .map((name) => `export type ${NAMES[name] ?? name.replace(/View$/, '')} = components['schemas']['${name}'];`);
const types = await format(
  [
    "// Generated from the server's OpenAPI description by `npm run api-types`. docs/api.md explains the routes.\n",
    ...aliases,
    '',
    astToString(schemas),
  ].join('\n'),
  { ...(await resolveConfig(TYPES)), filepath: TYPES },
);

if (!process.argv.includes('--check')) {
  writeFileSync(TYPES, types);
} else if (readFileSync(TYPES, 'utf8') !== types) {
  process.stderr.write(`frontend/${TYPES} is not what the server describes. Run "npm run api-types" in frontend.\n`);
  process.exitCode = 1;
}
