import { message } from '../../messages/messages.ts';
import type { RunnerHost, Running, RunRequest } from '../protocol.ts';
import type { FromWorker, ToWorker } from './messages.ts';
import { drawingOf } from './turtle/digest.ts';
import { Scene } from './turtle/scene.ts';
import { Stage } from './turtle/stage.ts';
import { thumbnailOf } from './turtle/thumbnail.ts';

let workerAddress: string | undefined;
/** A run that is watched has a worker to itself, so nothing carries over. The next one's is started early. */
let spare: Worker | undefined;
/** Check's many short runs share one, for as long as each leaves it idle. */
let shared: Worker | undefined;

function startWorker({ runtime }: RunnerHost): Worker {
  workerAddress ??= URL.createObjectURL(
    new Blob([runtime('python-worker')], { type: 'text/javascript' }),
  );
  return new Worker(workerAddress);
}

function send(worker: Worker, message: ToWorker): void {
  worker.postMessage(message);
}

export default function runPython(request: RunRequest, host: RunnerHost): Running {
  const worker = (request.isUnattended && shared) || spare || startWorker(host);
  if (worker === spare) spare = undefined;
  if (worker === shared) shared = undefined;
  let isIdle = false;
  let isSound = true;
  let isFinished = false;
  if (!request.record) Stage.clearAway();
  const scene = new Scene();
  let stage: Stage | undefined;

  const finish = (): void => {
    if (isFinished) return;
    isFinished = true;
    worker.onmessage = null;
    worker.onerror = null;
    if (request.isUnattended && isIdle && isSound) {
      shared = worker;
      return;
    }
    worker.terminate();
    stage?.freeze();
    spare ??= startWorker(host);
  };

  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    isIdle = data.kind === 'end' || data.kind === 'input';
    if (data.kind === 'spoiled') {
      isSound = false;
    } else if (data.kind === 'imported') {
      if (request.isUnattended) return;
      spare ??= startWorker(host);
      send(spare, { kind: 'warm', modules: data.modules });
    } else if (data.kind === 'draw' && request.isUnattended) {
      for (const command of data.commands) scene.apply(command);
    } else if (data.kind === 'draw') {
      if (!stage) host.tell({ kind: 'display' });
      stage ??= new Stage(scene, request, (gesture) => send(worker, { kind: 'gesture', gesture }));
      stage.play(data.commands);
    } else if (data.kind === 'end') {
      finish();
      if (request.isUnattended && !scene.isBlank)
        host.tell({ kind: 'drawn', ...drawingOf(scene), picture: thumbnailOf(scene) });
      host.tell(data);
    } else {
      host.tell(data);
    }
  };
  worker.onerror = (event) => {
    event.preventDefault();
    finish();
    host.tell({
      kind: 'error',
      message: message('Python stopped unexpectedly. {reason}', { reason: event.message ?? '' }),
    });
    host.tell({ kind: 'end' });
  };
  send(worker, { kind: 'run', request });

  const answer: Running['answer'] = (line) => {
    isIdle = false;
    send(worker, { kind: 'answer', line });
  };
  return { answer, stop: finish };
}
