import '../src/base/older-browsers.ts';
import { expose } from 'comlink';
import { carryErrors } from '../src/engine/carry-errors.ts';
import { engine } from '../src/engine/engine.ts';

carryErrors();
expose(engine);
