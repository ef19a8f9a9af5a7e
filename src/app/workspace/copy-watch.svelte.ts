import { sleep } from '../../base/sleep.ts';
import type { CopyStatus } from '../../git/partial/copy.ts';
import { surroundings } from '../engine-client/engine-client.ts';
import type { OpenRepository } from './open-tutorial.ts';

const LOOK_MS = 400;

/** How much of the open repository is on this device. */
export class CopyWatch {
  /** Null until the worker has said. */
  status = $state.raw<CopyStatus | null>(null);
  readonly #session: OpenRepository['session'];

  constructor(session: OpenRepository['session']) {
    this.#session = session;
  }

  /** An export or the editor may complete the copy too, so it is watched until it is whole. */
  async watch(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      if ((await this.look()).standing === 'whole') return;
      await sleep(LOOK_MS);
    }
  }

  async look(): Promise<CopyStatus> {
    const status = await this.#session.status();
    if (JSON.stringify(status) !== JSON.stringify(this.status)) this.status = status;
    return status;
  }

  carryOn = async (): Promise<void> => {
    await this.#session.carryOn(surroundings());
    await this.look();
  };
}
