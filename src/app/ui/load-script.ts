// A page on file:// can load scripts but cannot fetch, so data comes as a script that hands it over.
const delivered = new Map<string, unknown>();
Object.assign(window, {
  treeringData: (path: string, value: unknown) => delivered.set(path, value),
});

/** What the script at `path` passes to `treeringData`; undefined when it cannot be loaded. */
export function loadScriptData<T>(path: string, address = path): Promise<T | undefined> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), { src: address });
    const settle = (): void => {
      resolve(delivered.get(path) as T | undefined);
      delivered.delete(path);
      script.remove();
    };
    script.onload = settle;
    script.onerror = settle;
    document.head.append(script);
  });
}
