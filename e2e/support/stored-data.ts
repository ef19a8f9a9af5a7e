// A profile's stored data as JSON, read and written without the app.

export function dumpStoredData(page) {
  return page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const databases = {};
    for (const { name } of await indexedDB.databases()) {
      const database = await settled(indexedDB.open(name));
      const store = database
        .transaction(database.objectStoreNames[0])
        .objectStore(database.objectStoreNames[0]);
      const [keys, values] = await Promise.all([
        settled(store.getAllKeys()),
        settled(store.getAll()),
      ]);
      databases[name] = { store: store.name, rows: keys.map((key, index) => [key, values[index]]) };
      database.close();
    }
    return JSON.stringify({ databases, localStorage: { ...localStorage } }, (_, value) => {
      if (value instanceof Uint8Array) return { $bytes: value.toBase64() };
      return value instanceof Map ? { $map: [...value] } : value;
    });
  });
}

export function restoreStoredData(page, json) {
  return page.evaluate(async (text) => {
    const data = JSON.parse(text, (_, value) => {
      if (value?.$bytes) return Uint8Array.fromBase64(value.$bytes);
      return value?.$map ? new Map(value.$map) : value;
    });
    Object.assign(localStorage, data.localStorage);
    for (const [name, { store, rows }] of Object.entries(data.databases)) {
      const request = indexedDB.open(name);
      request.onupgradeneeded = () => {
        const created = request.result.createObjectStore(store);
        for (const [key, value] of rows) created.put(value, key);
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    }
  }, json);
}
