import type { Remote } from 'comlink';
import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { HealthSession } from '../../../engine/editor/health-session.ts';

const STATES = { made: [], prose: ['no changes'], conflict: ['conflict'], waiting: ['waiting'] };

/** What is known of whether each step works. */
export class Health {
  readonly session: Remote<HealthSession>;

  constructor(session: Remote<HealthSession>) {
    this.session = session;
  }

  badges({ state }: EditorRow): string[] {
    return STATES[state];
  }
}
