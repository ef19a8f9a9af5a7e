import { PretendClock } from '../../pretend-clock.ts';

const RealDate = Date;
const realNow = performance.now.bind(performance);
const READING_MS = 0.001;

let pretend: PretendClock | undefined;
let offset = 0;

/** Milliseconds since the program began. */
export function elapsed(): number {
  return pretend?.read() ?? realNow() + offset;
}

export function skipTo(time: number): void {
  const gap = Math.max(0, time - elapsed());
  if (pretend) pretend.pass(gap);
  else offset += gap;
}

export function startClock(startedAt: number, isUnattended: boolean): void {
  pretend = isUnattended ? new PretendClock(startedAt, READING_MS) : undefined;
  offset = -realNow();
  const origin = pretend?.origin ?? startedAt;
  const now = (): number => Math.floor(origin + elapsed());
  RealDate.now = now;
  performance.now = elapsed;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, values, subclass) =>
      Reflect.construct(target, values.length > 0 ? values : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
  });
  RealDate.prototype.constructor = Date;
}
