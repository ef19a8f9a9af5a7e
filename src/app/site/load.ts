import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';
import { LOADER_FRAME } from '../../publish/site/format.ts';
import { loadScriptData } from '../ui/load-script.ts';

const PATIENCE_MS = 3000;
function missingFile(path: string): TreeringError {
  return new TreeringError(
    'not-included',
    message('A file of this site is missing: {path}.', { path }),
    message('Unzip the whole download, and keep its files together.'),
  );
}

/** One of the site's files, as this edition has it. */
export function siteFile(path: string): string {
  return `${path}?${document.documentElement.dataset.edition}`;
}

/** Keeps the latest few results, and forgets failures. */
export function keepingLatest<T>(
  most: number,
  load: (path: string) => Promise<T>,
): (path: string) => Promise<T> {
  const kept = new Map<string, Promise<T>>();
  return (path) => {
    const result = kept.get(path) ?? load(path);
    kept.delete(path);
    kept.set(path, result);
    result.catch(() => kept.delete(path));
    for (const old of [...kept.keys()].slice(0, -most)) kept.delete(old);
    return result;
  };
}

export async function loadData<T>(path: string): Promise<T> {
  const data = await loadScriptData<T>(path, siteFile(path));
  if (data === undefined) throw missingFile(path);
  return data;
}

/** Another page of the site. */
export async function loadPage(path: string): Promise<ParentNode> {
  const template = document.createElement('template');
  template.innerHTML = await (location.protocol === 'file:'
    ? readInFrame(path)
    : readByFetch(path));
  return template.content;
}

async function readByFetch(path: string): Promise<string> {
  const response = await fetch(siteFile(path)).catch(() => null);
  if (!response?.ok) throw missingFile(path);
  const text = await response.text();
  return text.slice(text.indexOf('<main>'));
}

/** A page on file:// may not read its neighbours, but it may frame them, and they hand themselves over. */
function readInFrame(path: string): Promise<string> {
  const frame = Object.assign(document.createElement('iframe'), {
    name: LOADER_FRAME,
    hidden: true,
    src: path,
  });
  const done = new AbortController();
  return new Promise<string>((resolve, reject) => {
    const hear = ({ source, data }: MessageEvent): void => {
      if (source === frame.contentWindow) resolve(String(data));
    };
    addEventListener('message', hear, { signal: done.signal });
    frame.onload = () => setTimeout(() => reject(missingFile(path)), PATIENCE_MS);
    document.body.append(frame);
  }).finally(() => {
    done.abort();
    frame.remove();
  });
}
