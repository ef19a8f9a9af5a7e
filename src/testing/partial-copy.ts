import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Job } from '../base/job.ts';
import { writeBundle } from '../git/bundle.ts';
import { Repository } from '../git/repository.ts';
import { download } from '../library/download.ts';
import { asPartialCopy } from '../library/source.ts';
import { numberSteps } from '../outline/outline.ts';
import { readSelection } from '../outline/selection.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { readerStep } from '../run/reader-step.ts';
import { memoryDisk } from './load.ts';
import { gitServer } from './servers.ts';
import { scratch, TestRepo } from './test-repo.ts';

const job = new Job();

export const noise = (size) => randomBytes(size / 2).toString('hex');

/** A device's copy, `repository`, of `repo` on a `server` that can filter. */
export class Device {
  disk = memoryDisk();
  repository = new Repository(this.disk);

  static async start() {
    const server = await gitServer(undefined, { filters: true });
    return Object.assign(new Device(), { server, repo: server.repo() });
  }

  async stop() {
    await this.repository.copy?.close();
    await this.server.stop();
  }

  fetch(target = null) {
    const { url } = this.repo;
    const source = { kind: 'git', url, key: url, name: 'project', target, revisions: [] };
    return download(this.repository, source, { relay: null, proxy: null }, job);
  }

  /** Reads every step as the page does, and returns their titles. */
  async read(target = null, most = Infinity) {
    const { outline, evidence } = await readSelection(this.repository, {}, target, job);
    const steps = numberSteps(outline.steps).slice(0, most);
    for (const step of steps)
      await readerStep(evidence.objects, step, new StepRenderer(evidence.objects, step));
    return steps.map(({ title }) => title);
  }

  async reopen() {
    await this.repository.copy?.close();
    this.repository = new Repository(this.disk);
    await this.repository.load();
    if (this.repository.manifest.partial) asPartialCopy(this.repository, this.repo.url);
  }

  async bringInRest() {
    const { copy } = this.repository;
    copy.noteReading([this.repo.tips.main]);
    copy.carryOn({ again: true });
    await copy.settled();
    return copy.status.standing;
  }

  /** Real git has to find nothing missing, with the server gone. */
  async expectWhole() {
    await this.server.stop();
    await this.reopen();
    expect(this.repository.manifest).toMatchObject({ format: 1 });
    const refs = Object.fromEntries(
      Object.entries(this.repo.tips).map(([name, id]) => [`refs/heads/${name}`, id]),
    );
    const path = join(scratch(), 'all.bundle');
    const bundle = await writeBundle(this.repository, refs, job);
    writeFileSync(path, Buffer.from(await bundle.arrayBuffer()));
    const judge = new TestRepo();
    judge.git('fetch', '--quiet', path, 'refs/heads/*:refs/heads/*');
    expect(judge.git('fsck', '--strict', '--no-dangling')).toBe('');
  }
}
