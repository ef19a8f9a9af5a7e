import type { AddressInfo } from 'node:net';
import { Failure } from '../failure.ts';
import { APP_FOLDER } from '../package-files.ts';
import { parseOptions, USAGE } from '../serve/options.ts';
import { proxiesFrom } from '../serve/outbound.ts';
import { appServer } from '../serve/server.ts';
import { print } from '../terminal.ts';

export const HELP = USAGE;

export function run(args: string[]): Promise<void> {
  const { port, allowedHosts } = parseOptions(args);
  const server = appServer(APP_FOLDER, allowedHosts, proxiesFrom(process.env));
  server.listen(port, '127.0.0.1', () => {
    print(`Treering is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
  return new Promise((_, reject) => {
    server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause =
        code === 'EADDRINUSE'
          ? 'is already in use, perhaps by Treering'
          : `cannot be used (${message})`;
      reject(new Failure(`Port ${port} ${cause}.`, 'Choose another with --port.'));
    });
  });
}
