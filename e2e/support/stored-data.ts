// A profile's stored data as JSON, read and written without the app.

export function dumpStoredData(page) {
  return page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const databases = {};
    for (const { name } of await indexedDB.databases()) {
      const database = await settled(indexedDB.open(name));
      const stores = {};
      for (const store of database.objectStoreNames) {
        const read = (method) => settled(database.transaction(store).objectStore(store)[method]());
        const [keys, values] = await Promise.all([read('getAllKeys'), read('getAll')]);
        stores[store] = keys.map((key, index) => [key, values[index]]);
      }
      databases[name] = { stores };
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
    for (const [name, database] of Object.entries(data.databases)) {
      // Before format 3, each database had one store.
      const { stores = { [database.store]: database.rows } } = database;
      const request = indexedDB.open(name);
      request.onupgradeneeded = () => {
        for (const [store, rows] of Object.entries(stores)) {
          const created = request.result.createObjectStore(store);
          // JSON has no undefined, which is what a lock that is free holds.
          for (const [key, value] of rows) created.put(value ?? undefined, key);
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    }
  }, json);
}
