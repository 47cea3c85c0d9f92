import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const withoutExtension = (file: string) => file.replace(/\.tsx?$/, '');

/** What is left after taking away, again and again, the modules that import none of the rest. */
function inOrAboveCircles(imports: Map<string, string[]>): string[] {
  const rest = new Map([...imports].filter(([, used]) => used.some((module) => imports.has(module))));
  return rest.size === imports.size ? [...rest.keys()] : inOrAboveCircles(rest);
}

test('no module imports itself by way of others, not even for a type', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
  const imports = new Map(
    files.map((file) => [
      withoutExtension(file),
      ts
        .preProcessFile(readFileSync(join('src', file), 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => join(dirname(file), fileName)),
    ]),
  );
  expect(inOrAboveCircles(imports)).toEqual([]);

  imports.get(join('api', 'http'))?.push(join('api', 'queries'));
  expect(inOrAboveCircles(imports)).toContain(join('api', 'http'));
});
