// The page that the `treering` command drives. Its exports are the global `treering`.
import { ownFile } from '../../base/build.ts';
import { toBase64 } from '../../base/bytes.ts';
import { Job } from '../../base/job.ts';
import type { PageTasks } from '../../engine/command-page.ts';
import { tryAhead } from '../../exercise/check/try-ahead.ts';
import { tryStep } from '../../exercise/steps/check-steps.ts';
import { stepToCheck } from '../../exercise/steps/step-to-check.ts';
import { drawCover } from '../../publish/paged/cover.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { runsIn } from '../result/runs-in.ts';
import { Sandbox } from '../result/sandbox.ts';
import { supplyFetched } from './packages.ts';
import { snapshots, tutorial } from './source.ts';

const job = new Job();
const open = runsIn(new Sandbox(document.body, { ownFile }), job.signal, supplyFetched);

export const tasks: PageTasks = {
  checkStep: (number) =>
    tryStep(
      { open: async () => stepToCheck(await tutorial(), snapshots, number) },
      { open, outline: outlineCode },
    ),
  tryChecks: async () =>
    tryAhead(await tutorial(), snapshots, { run: open(), outline: outlineCode }, job),
  cover: async (words) => toBase64(await drawCover(words)),
};
