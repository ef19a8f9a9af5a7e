import { parentPort } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import { offerTasks } from '../../publish/book/sandbox/offer-tasks.ts';

offerTasks(parentPort as unknown as Endpoint);
