import { expect, test, vi } from 'vitest';
import { fuzz } from '../testing/mutate.ts';
import { BOUNDS, Budget, CHARACTERS_PER_STEP } from './budget.ts';
import { Tera } from './tera.ts';

const SAMPLES = [
  '{% extends "base" %}{% block a %}{{ super() }}{% include "base" %}{% endblock a %}',
  '{% for k, v in t -%}{{ k ~ loop.index | upper }}{% if v is odd %}{% break %}{% endif %}{% else %}-{% endfor %}',
  '{% macro m(n=3) %}{% if n > 0 %}{{ self::m(n=n-1) }}{% endif %}{% endmacro %}{{ self::m() }}',
  '{% set_global x = range(end=20, step_by=2) | reverse | slice(start=1) %}{{ x[1] * 2 % 7 }}{{ x | json_encode(pretty=true) }}',
  '{{ l | sort(attribute="a.0") | group_by(attribute="b") | length }}{# c #}{% raw %}{{{% endraw %}',
  '{{ s is matching("^(é|[a-z]{1,9})+\\s?.*$") and "a" not in t }}{{ s | truncate(length=3) | urlencode }}',
  '{{ 1700000000 | date(format="%c %-d %:z", timezone="UTC") }}{{ "12.5" | float | round(precision=1) }}',
  '{% filter indent(prefix="> ") %}{{ no | default(value=s) | replace(from="a", to="bb") }}{% endfilter %}',
];
const CONTEXT = {
  s: 'café au lait',
  t: { a: 2, b: 3 },
  l: [
    { a: [2], b: 'x' },
    { a: [1], b: null },
  ],
};

const STEPS = 100_000;

test('a damaged template gives a plain error, or a page that its budget paid for', async () => {
  const spend = vi.spyOn(Budget.prototype, 'spend');
  const { results, refusals } = await fuzz(SAMPLES, (bytes) => {
    const find = (file) => ({
      file,
      text: file === 'base' ? '{% block a %}{{ s }}{% endblock %}' : bytes.toString(),
    });
    spend.mockClear();
    const page = new Tera(find, {}, { ...BOUNDS, steps: STEPS }).render('page.html', CONTEXT);
    const spent = spend.mock.calls.reduce((sum, [steps = 1]) => sum + steps, 0);
    expect(spent).toBeGreaterThanOrEqual(page.length / CHARACTERS_PER_STEP);
    expect(spent).toBeLessThanOrEqual(STEPS);
  });
  expect(Math.min(results, refusals)).toBeGreaterThan(20);
});
