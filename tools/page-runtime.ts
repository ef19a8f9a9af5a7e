import { resolve } from 'node:path';
import { bundleAlone, type Bundled } from './bundle-alone.ts';

/** A page shares its globals with the runner, and is free to declare a `URL` or a `Map` of its own. */
const KEPT_GLOBALS = `Blob, CSS, DOMParser, Element, ErrorEvent, Event, FormData, Map, MessageChannel,
  KeyboardEvent, MouseEvent, Node, PointerEvent, Proxy, Request, Response, Set, Text, TextDecoder, URL,
  history, performance`;
/** Fake timers ask for these of Node's modules as they load, and need none of them in a page. */
const OF_NODE = {
  find: /^(util|timers|timers\/promises|perf_hooks)$/,
  replacement: resolve('src/run/javascript/node/left-out.ts'),
};

export async function pageRuntime(): Promise<Bundled> {
  const bundled = await bundleAlone('src/run/page/run-page.ts', { resolve: { alias: [OF_NODE] } });
  const script = `var treering = (({ ${KEPT_GLOBALS} }) => {\n${bundled.script}\nreturn treering;\n})(globalThis);`;
  return { ...bundled, script };
}
