import type { Words } from '../../messages/messages.ts';
import type { Place } from '../protocol.ts';
import type { Target } from '../target.ts';
import { commandAtHome } from './at-home.ts';
import { leave, send } from './channel.ts';
import { inspect, stripVTControlCharacters } from './node/util.ts';
import { NeedsPage, obstacleIn } from './obstacle.ts';
import { headline, placeOf } from './stack.ts';

export interface Failure extends Place {
  message: Words;
}

/** Anything can be thrown. */
export function describeFailure(error: unknown): Failure {
  const message = error instanceof Error ? headline(error) : `Uncaught ${inspect(error)}`;
  // The library for tests colours its differences.
  return { message: stripVTControlCharacters(message), ...placeOf(error) };
}

export function reportError(error: unknown): void {
  const trace = error instanceof Error ? `${inspect(error)}\n` : undefined;
  send({ kind: 'error', ...describeFailure(error), trace });
}

/** Ends the run with an explanation, if `error` says that it cannot go on in a browser. */
export function leaveIfObstacle(error: unknown, target: Target): void {
  const obstacle = obstacleIn(error);
  if (!obstacle) return;
  const { words, packageName } = obstacle;
  const command = commandAtHome(target, packageName);
  // A project's tests may be set up with a page.
  const failsAtHome = obstacle instanceof NeedsPage && !command.endsWith('npm test');
  send({ kind: 'cannot-run', message: words, atHome: failsAtHome ? undefined : command });
  leave('end');
}
