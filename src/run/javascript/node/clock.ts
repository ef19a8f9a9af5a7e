const RealDate = Date;
const realNow = performance.now.bind(performance);
const DAY_MS = 86_400_000;
/** A simulated clock moves whenever it is read, or a loop that watches it would never end. */
const READING_MS = 0.001;

let isSimulated = false;
let offset = 0;

/** Milliseconds since the program began. */
export function elapsed(): number {
  if (!isSimulated) return realNow() + offset;
  offset += READING_MS;
  return offset;
}

export function skipTo(time: number): void {
  offset += Math.max(0, time - elapsed());
}

/** Two simulated runs on one day see the same times, so what they print can be compared. */
export function startClock(startedAt: number, simulate: boolean): void {
  isSimulated = simulate;
  offset = simulate ? 0 : -realNow();
  const origin = simulate ? startedAt - (startedAt % DAY_MS) + DAY_MS / 2 : startedAt;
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
