import { parseArgs } from 'node:util';
import { misuse } from '../arguments.ts';
import { FORGES } from './relay.ts';

/** Browsers keep stored repositories apart by port, so the default never moves by itself. */
const DEFAULT_PORT = 8733;

export const USAGE = `Usage: treering [--port N] [--allow-host HOST[:PORT]]...

  --port N        The port to listen on, at 127.0.0.1. Default ${DEFAULT_PORT}; 0 takes any free one.
  --allow-host H  Lets the relay reach this git host too. It always reaches
                  ${FORGES.join(', ')}.`;

export interface Options {
  port: number;
  allowedHosts: string[];
}

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: String(DEFAULT_PORT) },
      'allow-host': { type: 'string', multiple: true, default: [] },
    },
  });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw misuse(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }
  return {
    port: Number(values.port),
    allowedHosts: values['allow-host'].map(parseHost),
  };
}

function parseHost(text: string): string {
  const host = text
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/|\/$/g, '');
  if (/^([a-z\d._-]+|\[[\da-f:]+\])(:\d+)?$/.test(host)) return host;
  throw misuse(
    `--allow-host takes a host such as git.example.org or git.example.org:3000, not "${text}".`,
  );
}
