// Seeded uses of matchers, mocks and fake timers, as a file of tests that prints what each gave.
import { randomFrom } from '../run/seeded-random.ts';

const VALUES =
  `0; -0; 1; 2; 0.3; 0.1 + 0.2; NaN; 1n; ''; '1'; '0.3'; 'abc'; '^a.c$'; true; false; null; undefined;
  []; [1]; [1, 2]; [[1, 2]]; [, 1]; [undefined, 1]; ({}); ({ a: 1 }); ({ a: 1, b: undefined }); ({ a: { b: 2 } });
  ({ length: 1 }); new Point(); Object.create(null); new Set([1]); new Map([[1, 2]]); new Date(0); /a/; new Error('x');
  new TypeError('x'); new Uint8Array([1]); Error; TypeError; Number; 'a'; 'x'; 'a.b'; (() => {});
  (() => { throw new TypeError('x') }); (() => { throw 'x' })`.split(/;\s+/);
const BINARY = `toBe toEqual toContain toMatch toBeCloseTo toBeGreaterThan toBeLessThanOrEqual toBeInstanceOf
  toThrow toBeNull toBeNaN toBeTruthy toBeDefined`;
const OF_JEST = `${BINARY} toStrictEqual toContainEqual toMatchObject toHaveLength toHaveProperty`;
const UNARY = /^toBe(Null|NaN|Truthy|Defined|True)$/;
const ASYMMETRIC = [
  'any(Number)',
  'anything()',
  'arrayContaining([1])',
  'objectContaining({ a: 1 })',
];

const mockSteps = (
  tool,
) => `f(1); f(2, 3); new f(); f.mockReturnValue(5); f.mockReturnValueOnce(6); f.mockImplementation();
  f.mockImplementation(() => ({ b: 1 })); f.mockImplementationOnce(function () { this.c = 1 }); f.mockClear(); f.mockReset();
  f.mockRestore(); f.mockReturnThis(); ${tool}.resetAllMocks(); ${tool}.restoreAllMocks(); ${tool}.clearAllMocks(); o.m(1); f.length;
  f.mock.calls; f.mock.results; f.getMockName(); expect(f).toHaveBeenCalledWith(1); expect(f).toHaveReturnedWith(5);
  expect(f).toHaveBeenLastCalledWith(2, expect.anything()); expect(f).toHaveBeenCalledTimes(1)`;
const timerSteps = (
  tool,
) => `setTimeout(() => log.push('a'), 10); setTimeout(() => setTimeout(() => log.push('b'), 5), 20);
  setImmediate(() => log.push('i')); ${tool}.advanceTimersByTime(12); ${tool}.runOnlyPendingTimers(); ${tool}.runAllTimers();
  ${tool}.advanceTimersToNextTimer(); ${tool}.clearAllTimers(); ${tool}.setSystemTime(500); log.push(${tool}.getTimerCount());
  log.push(Date.now())`;
const withTool = (tool) => ({
  matchers: OF_JEST,
  expect: 'expect',
  asymmetric: 'expect',
  mocks: [`${tool}.fn()`, `${tool}.fn((a) => ({ a }))`, `${tool}.spyOn(o, 'm')`],
  mockSteps: mockSteps(tool),
  timerSteps: timerSteps(tool),
  fakeTime: `${tool}.useFakeTimers({ now: 0 }).setSystemTime(100)`,
  realTime: `${tool}.useRealTimers()`,
});
const FRAMEWORKS = {
  jest: withTool('jest'),
  vitest: { ...withTool('vi'), opening: `import { expect, it, vi } from 'vitest';` },
  jasmine: {
    matchers: `${BINARY} toHaveSize toThrowError toBeTrue`,
    expect: 'throwUnless',
    asymmetric: 'jasmine',
    mocks: ['jasmine.createSpy()', `spyOn(o, 'm')`],
    mockSteps: `f(1); f(2, 3); new f(); o.m(1); f.and.returnValue(5); f.and.returnValues(6, 7); f.and.callThrough(); f.and.stub();
      f.withArgs(1).and.returnValue(8); f.and.throwError('x'); f.calls.reset(); f.calls.allArgs(); f.calls.mostRecent()?.args;
      throwUnless(f).toHaveBeenCalledWith(1); throwUnless(f).toHaveBeenCalledOnceWith(2, jasmine.anything())`,
    timerSteps: `setTimeout(() => log.push('a'), 10); setInterval(() => log.push('b'), 7); jasmine.clock().tick(12); log.push(Date.now())`,
    fakeTime: 'jasmine.clock().install().mockDate(new Date(100))',
    realTime: 'jasmine.clock().uninstall()',
  },
};

export function matcherCases(framework, count, seed) {
  const kind = FRAMEWORKS[framework];
  const random = randomFrom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const steps = (text) => Array.from({ length: 7 }, () => pick(text.split(/;\s+/)));
  const matcher = () => {
    const actual = pick(VALUES);
    const name = pick(kind.matchers.split(/\s+/));
    const wanted = pick([
      actual,
      pick(VALUES),
      pick(VALUES),
      `${kind.asymmetric}.${pick(ASYMMETRIC)}`,
    ]);
    return `${kind.expect}(${actual})${pick(['', '.not'])}.${name}(${UNARY.test(name) ? '' : wanted})`;
  };
  const mock = () => `const o = { m: (a) => a + 1 }, f = ${pick(kind.mocks)};
    return [${steps(kind.mockSteps).map((step) => `attempt(() => ${step})`)}]`;
  const timers = () => `const log = []; ${kind.fakeTime};
    try { ${steps(kind.timerSteps).join('; ')} } finally { ${kind.realTime} } return log`;
  const cases = Array.from({ length: count }, () =>
    pick([matcher, matcher, matcher, mock, timers])(),
  );
  const text = `${kind.opening ?? ''}
    class Point { a = 1 }
    const attempt = (action) => { try { const made = action(); return made?.__flags ? 'ok' : JSON.stringify(made) ?? 'ok'; } catch { return 'threw'; } };
    it('prints', () => {
      const results = [${cases.map((code) => `attempt(() => { ${code} })`).join(',\n')}];
      process.stdout.write('<<' + JSON.stringify(results) + '>>');
    }, 60000);`;
  return { cases, text };
}
