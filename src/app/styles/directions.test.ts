import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const ONE_SIDE =
  /^\s*((margin-|padding-|border-)?(left|right)[\w-]*:|text-align: (left|right)|(margin|padding|inset|border-width): [^\s,]+ [^\s,]+ [^\s,]+ [^\s,]+;)/m;
/** A rule that is about a side, such as `.align-right`, or that fixes the direction. */
const MEANS_A_SIDE = /^[^{]*(left|right|rtl)[^{]*\{|direction: ltr/;

function oneSidedRules(css: string): string[] {
  const rules = css.replace(/\/\*.*?\*\//gs, '').match(/[^{}]+\{[^{}]*\}/g) ?? [];
  return rules.filter((rule) => ONE_SIDE.test(rule) && !MEANS_A_SIDE.test(rule));
}

test('styles say start and end, not left and right, so that Arabic is mirrored', () => {
  expect(oneSidedRules('a {\n  margin-left: 0;\n}')).toHaveLength(1);
  // Paged styles are also for e-readers, which may lack logical properties.
  const paths = ['src/app', 'src/render/styles']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((at) => `${folder}/${at}`))
    .filter((path) => /\.(css|svelte)$/.test(path) && !path.includes('/paged'));
  const found = paths.flatMap((path) => {
    const css = readFileSync(path, 'utf8').split('<style>')[path.endsWith('.css') ? 0 : 1];
    return oneSidedRules(css ?? '').map((rule) => `${path}: ${rule.trim()}`);
  });
  expect(found).toEqual([]);
});
