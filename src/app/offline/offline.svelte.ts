import { BUILD } from '../../base/build.ts';
import type { OfflineRequest } from '../../offline/request.ts';
import { SERVICE_WORKER } from '../../publish/classroom/format.ts';
import { classroom } from '../classroom/classroom.svelte.ts';

const UPDATE_CHECK_MS = 60 * 60 * 1000;

class Offline {
  state = $state<'preparing' | 'ready' | 'failed' | 'insecure' | 'unsupported'>('preparing');
  hasUpdate = $state(false);
  #registration?: ServiceWorkerRegistration;
  #hasAgreed = false;

  async start(): Promise<void> {
    const look = (): void => void this.#lookForUpdate();
    setInterval(look, UPDATE_CHECK_MS);
    addEventListener('focus', look);
    if (!isSecureContext) {
      this.state = 'insecure';
      return;
    }
    try {
      const { serviceWorker } = navigator;
      const registration = await serviceWorker.register(SERVICE_WORKER);
      this.#registration = registration;
      let wasControlled = serviceWorker.controller !== null;
      serviceWorker.oncontrollerchange = () => {
        if (this.#hasAgreed) location.reload();
        // Another tab took the update. This one goes on as it is, until its own user agrees.
        else if (wasControlled) this.hasUpdate = true;
        else this.#check();
        wasControlled = true;
      };
      registration.onupdatefound = () => this.#watch(registration);
      this.#watch(registration);
      if (registration.active?.state === 'activated') this.#check();
    } catch {
      this.state = navigator.serviceWorker ? 'failed' : 'unsupported';
    }
  }

  update(): void {
    this.#hasAgreed = true;
    const waiting = this.#registration?.waiting;
    if (waiting) send(waiting, 'update');
    else location.reload();
  }

  async #lookForUpdate(): Promise<void> {
    // Over plain http there is no service worker to notice a new pack.
    if (this.#registration) await this.#registration.update().catch(() => {});
    else if (await classroom.isOutdated()) this.hasUpdate = true;
  }

  #watch(registration: ServiceWorkerRegistration): void {
    const { installing, waiting, active } = registration;
    if (waiting && active) this.hasUpdate = true;
    installing?.addEventListener('statechange', () => {
      if (installing.state === 'installed' && active) this.hasUpdate = true;
      if (installing.state === 'redundant' && !registration.active) this.state = 'failed';
    });
  }

  /** Only the service worker can tell whether every file is really there. */
  #check(): void {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => (this.state = data ? 'ready' : 'failed');
    if (this.#registration?.active) send(this.#registration.active, 'check', [port2]);
  }
}

function send(worker: ServiceWorker, request: OfflineRequest, ports: MessagePort[] = []): void {
  worker.postMessage({ request, build: BUILD }, ports);
}

export const offline = new Offline();
