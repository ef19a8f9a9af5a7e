import { describe, expect, test } from 'vitest';
import { Budget } from './budget.ts';
import { TeraError } from './errors.ts';
import { matchesPattern } from './pattern.ts';
import { Tera } from './tera.ts';

const CONTEXT = {
  name: 'Oak & <ash>',
  nothing: null,
  table: { b: 2, a: 1 },
  trees: [
    { kind: 'oak', size: { rings: 30 } },
    { kind: 'ash', size: { rings: 4 } },
    { kind: 'oak', size: { rings: 12 } },
  ],
};

function render(text, others = {}, name = 'page.html') {
  const files = new Map(Object.entries({ [name]: text, ...others }));
  const find = (wanted) =>
    files.has(wanted) ? { file: `t/${wanted}`, text: files.get(wanted) } : undefined;
  return new Tera(find).render(name, CONTEXT);
}

test.each([
  ['{{ name }}|{{ name | safe }}|{{ "a/b" }}', 'Oak &amp; &lt;ash&gt;|Oak & <ash>|a&#x2F;b'],
  ['{{ name | safe | upper }}', 'OAK &amp; &lt;ASH&gt;'],
  ['{{ nothing }}|{{ [1, "a"] }}|{{ table }}|{{ True }}', '|[1, a]|[object]|true'],
  ['{{ 1 + 2 * 3 }} {{ (1 + 2) * 3 }} {{ 7 % 4 - -1 }} {{ 7 / 2 }}', '7 9 4 3.5'],
  ['{{ "a" ~ 1 ~ `b` | upper }} {{ trees | length * 2 }}', 'A1B 6'],
  ['{{ trees.1.kind }} {{ trees[0]["size"].rings }}', 'ash 30'],
  ['{{ no.such | default(value=nothing | default(value="x")) }}{{ "" | default(value=1) }}', 'x'],
  ['{% if no.such or not trees %}a{% elif table and 2 >= 2 %}b{% else %}c{% endif %}', 'b'],
  [
    '{{ "a" in table }} {{ 3 not in [1, 2] }} {{ "sh" in name }} {{ [1] == [1] }}',
    'true true true true',
  ],
  ['{{ no is defined }} {{ 4 is not odd }} {{ name is starting_with("Oak") }}', 'false true true'],
  ['a \n{%- if true -%}\n b {{- 1 -}} {#- c -#} {%-endif-%} d', 'ab1d'],
  ['{% raw %}{{ x }}{% endraw %}{% filter upper %}a{{ 1 }}{% endfilter %}', '{{ x }}A1'],
  [
    '{% for k, v in table %}{{ loop.index }}{{ k }}{{ v }}{% if not loop.last %},{% endif %}{% endfor %}',
    '1a1,2b2',
  ],
  [
    '{% for n in range(end=9) %}{% if n == 1 %}{% continue %}{% elif n == 3 %}{% break %}{% endif %}{{ n }}{% endfor %}',
    '02',
  ],
  ['{% for n in [] %}a{% else %}none{% endfor %}', 'none'],
  [
    '{% set a = 0 %}{% set b = 0 %}{% for n in [1, 2] %}{% set a = n %}{% set_global b = b + n %}{% endfor %}{{ a }}{{ b }}',
    '03',
  ],
  [
    '{{ trees | sort(attribute="size.rings") | reverse | map(attribute="size.rings") | join(sep="-") }}',
    '30-12-4',
  ],
  [
    '{{ trees | filter(attribute="kind", value="oak") | length }} {{ trees | unique(attribute="kind") | length }}',
    '2 2',
  ],
  [
    '{{ trees | group_by(attribute="kind") | get(key="oak") | last | json_encode | safe }}',
    '{"kind":"oak","size":{"rings":12}}',
  ],
  [
    '{{ [1, 2, 3] | slice(start=-2) | concat(with=4) }} {{ "a b" | split(pat=" ") | nth(n=1) }}',
    '[2, 3, 4] b',
  ],
  ['{{ "👩‍👩‍👧éab" | truncate(length=2) }} {{ "abc" | truncate(length=2, end="") }}', '👩‍👩‍👧é… ab'],
  [
    '{{ "Crème Brûlée!" | slugify }} {{ "é/a b" | urlencode | safe }} {{ "a.a" | replace(from=".", to="$&") | safe }}',
    'creme-brulee %C3%A9/a%20b a$&a',
  ],
  [
    '{{ "0x1f" | int(base=16) }} {{ "x" | int(default=7) }} {{ 2.567 | round(precision=1) }} {{ 1536 | filesizeformat }}',
    '31 7 2.6 1.50 KB',
  ],
  [
    '{{ 86400 | date(format="%a %e %b %Y %j") }} {{ "2020-06-01T10:00:00+02:00" | date(format="%R%z", timezone="Asia/Kolkata") }}',
    'Fri  2 Jan 1970 002 13:30+0530',
  ],
  ['{{ "10b1" | int(base=2, default=9) }} {{ "-0xA" | int(base=16) }}', '9 -10'],
  ['{{ "a😀" | split(pat="") }}', '[a, 😀]'],
  ['{{ trees | length + table | length }} {{ 5.4 | round - 1.4 + 1 | round }}', '5 3'],
  ['{{ 1 + trees.0.size.rings | int * 2 + 1 }} {{ 1 | int + 2 | int * 3 | int }}', '93 7'],
  ['{{ 0 / 0 }} {{ 4 / 0 + 1 }} {% if 0 / 0 %}a{% else %}b{% endif %}', 'NaN NaN b'],
  [
    '{{ nothing != 1 }} {{ nothing == 1 }} {{ nothing != "a" }} {{ 2 != 1 }}',
    'false false true true',
  ],
  [
    '{% if no | length or nothing | trim | length or table[no] %}a{% elif no | default(value=1) %}b{% endif %}',
    'b',
  ],
  ['{{ table[nothing] | default(value="x") }}', 'x'],
  ['{{ "<i>" ~ name ~ "</i>" }} {{ "<" ~ "i" }}', '<i>Oak &amp; &lt;ash&gt;</i> &lt;i'],
  [
    '{{ "a<!-- <b>x</b> -->" | striptags }} {{ "1 < 2 <i>b<!--\n>c <" | striptags }}',
    'a 1 bc &lt;',
  ],
  [
    '{{ "32" | int(base=5) }} {{ "5" | int(base=5, default=-1) }} {{ " +z " | int(base=36) }}',
    '17 -1 35',
  ],
  ['{{ " 2.9" | int }} {{ "1e3" | int }} {{ " 2.5 " | float }}', '2 0 2.5'],
  ['{{ 2048 | filesizeformat }} {{ 1152 | filesizeformat }}', '2 KB 1.12 KB'],
  ['{{ trees | filter(attribute="kind", value=nothing) | length }}', '3'],
  [
    '{{ "2021-01-03" | date(format="%U %W %G-%V %0e", timezone="America/Lima") }}',
    '01 00 2020-53 03',
  ],
  [
    '{{ "2021-01-03T04:05:06.25Z" | date(format="%+ %6f %f") }}',
    '2021-01-03T04:05:06.250+00:00 250000 250000000',
  ],
])('%s', (template, expected) => {
  expect(render(template)).toBe(expected);
});

test('only HTML and XML templates escape', () => {
  expect(render('{{ name }}', {}, 'page.txt')).toBe(CONTEXT.name);
});

test.each([
  ['{{ no is string }} {{ no is number }} {{ table.no is not iterable }}', 'false false true'],
  ['{{ trees | length + 1 ~ " trees" }} {{ " a " | trim ~ 1 | upper }}', '4 trees A1'],
  ['{{ "a" | upper ~ "B" | lower }}', 'ab'],
  ['{{ "[" is matching("[[]") }} {{ "a" is matching("[[\\]]") }}', 'true false'],
])('renders though Tera refuses it, since published sites may rely on it: %s', (page, expected) => {
  expect(render(page)).toBe(expected);
});

test('blocks are inherited through several templates, and see what the base sets', () => {
  const others = {
    'base.html':
      '{% set v = 1 %}[{% block a %}<i>{% block b %}base{% endblock %}{% endblock a %}]{% include "end.html" %}',
    'middle.html': '{% extends "base.html" %}{% block a %}({{ super() }}){% endblock %}',
    'end.html': '{{ v }}{% include ["x", "y"] ignore missing %}',
  };
  expect(
    render(
      '{% extends "middle.html" %}lost{% block b %}{{ super() }}{{ v }}{% endblock %}',
      others,
    ),
  ).toBe('[(<i>base1)]1');
});

test('a macro has defaults, can call itself, and does not see what its caller has set', () => {
  const others = {
    'm.html':
      '{% macro down(n, mark="<") %}{{ mine | default(value=n) }}{{ mark }}{% if n %}{{ self::down(n=n-1) }}{% endif %}{% endmacro %}',
  };
  const page = '{% import "m.html" as m %}{% set mine = 7 %}{{ m::down(n=1, mark="!") }}';
  expect(render(page, others)).toBe('1!0&lt;');
});

describe('macros', () => {
  const others = {
    m: '{% macro hi() %}hi{{ table.a }}{% endmacro %}',
    other: '{% macro hi() %}ho{% endmacro %}',
    kit: '{% import "m" as m %}{% import "kit" as kit %}',
    base: '{% import "m" as m %}{% block a %}{{ m::hi() }}{% endblock %}',
    middle: '{% extends "base" %}',
    part: '{{ m::hi() }}',
  };
  const block = (body) => `{% block a %}${body}{% endblock %}`;

  test.each([
    ['see what the page was given', '{% import "m" as m %}{{ m::hi() }}', 'hi1'],
    ['are inherited', `{% extends "middle" %}${block('{{ m::hi() }}')}`, 'hi1'],
    ['come with an import', '{% import "kit" as kit %}{{ m::hi() }}', 'hi1'],
    ['reach an include', '{% import "m" as m %}{% include "part" %}', 'hi1'],
    [
      'are those of the nearest import',
      `{% extends "base" %}{% import "other" as m %}${block('{{ m::hi() }} {{ super() }}')}`,
      'ho hi1',
    ],
    [
      'leave no space where they are imported',
      '\n{% import "m" as m %}\n {% import "kit" as k %}\n\na ',
      'a ',
    ],
  ])('%s', (_, page, expected) => {
    expect(render(page, others)).toBe(expected);
  });

  test('are not looked for without end', () => {
    expect(() => render('{% import "kit" as kit %}{{ no::hi() }}', others)).toThrow('no macro');
  });
});

test('__tera_context is plain JSON, without the loop’s counters or a macro’s surroundings', () => {
  const inLoop = render('{% for n in [4] %}{{ __tera_context }}{% endfor %}');
  expect(JSON.parse(inLoop)).toEqual({ ...CONTEXT, n: 4 });
  const inMacro = render('{% macro m(a) %}{{ __tera_context }}{% endmacro %}{{ self::m(a=1) }}');
  expect(JSON.parse(inMacro)).toEqual({ a: 1 });
});

test.each([
  ['\n\n{{ nmae }}', 't/page.html, line 3: There is no variable “nmae”'],
  ['\n{% if name %}\n\n', 't/page.html, line 2: This is never closed with {% endif %}'],
  ['{% for a in trees %}\n{% endif %}', 't/page.html, line 2: The tag “endif”'],
  ['{{ name\n| shout }}', 't/page.html, line 2: There is no filter called “shout”'],
  ['\n{{ 1 + }}', 't/page.html, line 2: Expected a value'],
  ['{{ 1 % 0 }}', 't/page.html, line 1: This divides by zero'],
  ['{{ 1 / 0 > 1 }}', 'line 1: This compares NaN'],
  ['{{ "1" | int(base=37) }}', 'line 1: The base must be'],
  ['{{ 1 | round(method="up") }}', 'line 1: The method must be'],
  ['{{ [2, [1]] | sort }}', 'line 1: Expected a number, like the first item, but found a list'],
  ['{{ ["a", 1] | unique }}', 'line 1: Expected text, like the first item, but found a number'],
  ['{{ trees | unique(attribute="knid") }}', 'line 1: Expected something to compare'],
  ['{{ name is odd(3) }}', 'line 1: The test “odd” takes no argument'],
  ['{{ table[no] }}', 'line 1: There is no variable “table[no]”'],
  ['\n{% extends "gone.html" %}', 't/page.html, line 2: There is no template called “gone.html”'],
  ['{% include "part.html" %}', 't/part.html, line 2: Expected a number, but found text'],
])('an error names its file and line: %j', (template, message) => {
  expect(() => render(template, { 'part.html': '\n{{ name + 1 }}' })).toThrow(message);
});

test('an include reads no further than the first template that is there', () => {
  expect(render('{% include ["a", "b", "c"] %}', { b: 'B', c: '{{ broken' })).toBe('B');
});

test('an error is Tera’s own, and has a hint', () => {
  expect(() => render('{{ nmae }}')).toThrow(TeraError);
  expect(() => render('{{ nmae }}')).toThrow(
    expect.objectContaining({ hint: expect.stringContaining('Check its spelling') }),
  );
});

describe('a stranger’s template', () => {
  test.each([
    'constructor',
    '__proto__',
    'table.constructor',
    'table["__proto__"]',
    'trees.length',
    'trees.map',
    'name.constructor',
    'globalThis',
  ])('cannot see %s', (path) => {
    expect(render(`{{ ${path} is defined }}`)).toBe('false');
  });

  test.each(['constructor()', '1 | constructor', '1 is toString', 'table | get(key="valueOf")'])(
    'cannot call %s',
    (expression) => {
      expect(() => render(`{{ ${expression} }}`)).toThrow(/line 1: There is no /);
    },
  );

  const times = (count, body) => `{% for n in range(end=${count}) %}${body}{% endfor %}`;
  const doubled = (count) => `{% set s = "a" %}${times(count, '{% set_global s = s ~ s %}')}`;
  test.each([
    ['loops in loops', times(9999, times(9999, times(9999, '')))],
    ['a huge range', '{{ range(end=99999999999) }}'],
    ['a text that doubles', doubled(99)],
    [
      'a list that doubles',
      `{% set l = [1] %}${times(99, '{% set_global l = l | concat(with=l) %}')}`,
    ],
    [
      'a list that holds itself twice',
      `{% set l = [] %}${times(99, '{% set_global l = [l, l] %}')}{{ l }}`,
    ],
    [
      'a deep list',
      `{% set l = [] %}${times(99999, '{% set_global l = [l] %}')}{{ l | json_encode }}`,
    ],
    ['a replacement that squares', `${doubled(20)}{{ s | replace(from="a", to=s) }}`],
    ['endless output', doubled(20) + times(9999, '{{ s }}')],
    ['endless filtering', doubled(16) + times(999999, '{% set t = s | title %}')],
    ['endless matching', doubled(14) + times(999999, '{{ s is matching("(a*)*b") }}')],
    ['comments that never close', `{{ "${'<!-- >'.repeat(99999)}" | striptags }}`],
    ['a macro without end', '{% macro m() %}{{ self::m() }}{% endmacro %}{{ self::m() }}'],
    ['an include without end', '{% include "page.html" %}'],
    ['deep brackets', `{{ ${'('.repeat(99999)} }}`],
    ['deep tags', '{% if 1 %}'.repeat(99999)],
    ['a long sum', `{{ 1${'+1'.repeat(99999)} }}`],
  ])('is stopped: %s', (_, template) => {
    expect(() => render(template)).toThrow(/^t\/page.html, line 1: .* the limit of/);
  });

  test('cannot extend itself', () => {
    expect(() => render('{% extends "page.html" %}')).toThrow('in a circle');
  });

  test('cannot make a regular expression backtrack', () => {
    expect(render(`{{ "${'a'.repeat(200)}!" is matching("^(a+)+$") }}`)).toBe('false');
  });
});

test('regular expressions agree with the browser’s own', () => {
  const patterns = [
    '',
    '^v\\d+\\.\\d+$',
    'a|b$',
    '^(ab)*$',
    '^a{2,3}b',
    '^[^a-c]+$',
    '\\bb',
    '^(?:a?)+b?$',
    '^.{2}$',
    'a+?\\.',
    '\\p{Lu}',
  ];
  for (const pattern of patterns) {
    for (const text of ['', 'v1.20', 'abab', 'aab', 'aaaab', 'x b', 'É😀', 'aa.']) {
      expect(matchesPattern(pattern, text, new Budget()), `${pattern} on ${text}`).toBe(
        new RegExp(pattern, 'u').test(text),
      );
    }
  }
});
