import { bundleAlone, type Bundled } from './bundle-alone.ts';

/** A page shares its globals with the runner, and is free to declare a `URL` or a `Map` of its own. */
const KEPT_GLOBALS = `Blob, CSS, DOMParser, Element, ErrorEvent, Event, FormData, Map, MessageChannel,
  Node, Proxy, Request, Response, Set, TextDecoder, URL, history, performance`;

export async function pageRuntime(): Promise<Bundled> {
  const bundled = await bundleAlone('src/run/page/run-page.ts');
  const script = `var treering = (({ ${KEPT_GLOBALS} }) => {\n${bundled.script}\nreturn treering;\n})(globalThis);`;
  return { ...bundled, script };
}
