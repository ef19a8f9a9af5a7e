import { unattendedIn } from '../../exercise/attempt.ts';
import type { Tools } from '../../exercise/steps/run-step.ts';
import { supplyKept } from './packages/supply-kept.ts';
import type { Sandbox } from './sandbox.ts';

/** Runs that nobody watches. By default they get the packages that are on this device. */
export function runsIn(sandbox: Sandbox, signal: AbortSignal, supply = supplyKept): Tools['open'] {
  return (interpret = (event, hear) => hear(event)) =>
    unattendedIn(sandbox, signal, (event, hear) => {
      if (event.kind === 'packages') void supply(event, sandbox, hear);
      else interpret(event, hear);
    });
}
