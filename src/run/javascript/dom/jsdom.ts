import * as jsdom from 'jsdom';
import { openWindow } from './open-window.ts';

export default { modules: { jsdom: { ...jsdom, openWindow } } };
