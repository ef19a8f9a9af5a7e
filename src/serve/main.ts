#!/usr/bin/env node
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseOptions, USAGE, type Options } from './options.ts';
import { proxiesFrom } from './outbound.ts';
import { appServer } from './server.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function serve({ port, allowedHosts }: Options): void {
  const server = appServer(
    fileURLToPath(new URL('../../dist', import.meta.url)),
    allowedHosts,
    proxiesFrom(process.env),
  );
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const cause =
      code === 'EADDRINUSE'
        ? 'is already in use, perhaps by Treering'
        : `cannot be used (${message})`;
    fail(`Port ${port} ${cause}. Choose another with --port.`);
  });
  server.listen(port, '127.0.0.1', () => {
    console.log(`Treering is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else serve(options);
} catch (error) {
  fail(`${(error as Error).message}\n\n${USAGE}`);
}
