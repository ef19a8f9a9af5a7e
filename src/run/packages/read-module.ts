import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';
import { findImports } from '../modules/find-imports.ts';
import type { Fetched } from './host-frame.ts';
import type { PackageModule } from './wanted.ts';

const CHECK_THE_HOST = message('Check the package host’s address.');

function typeOf(contentType: string): PackageModule['type'] | undefined {
  if (/javascript|ecmascript/i.test(contentType)) return 'script';
  if (/^text\/css/i.test(contentType)) return 'css';
  return /json/i.test(contentType) ? 'json' : undefined;
}

function importsOf(text: string, url: string): Pick<PackageModule, 'imports' | 'hasDefault'> {
  const found = findImports(text);
  const imports: PackageModule['imports'] = [];
  for (const { kind, specifier, start, end } of found.imports) {
    if (specifier === undefined || specifier.startsWith('data:')) continue;
    const isAddress = /^(\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(specifier);
    // What a package imports only in Node is left to fail if it is ever reached.
    if (kind === 'dynamic' && specifier.startsWith('node:')) continue;
    const address = isAddress ? new URL(specifier, url).href : undefined;
    imports.push({ start, end, specifier, url: address });
  }
  return { imports, hasDefault: found.hasDefaultExport };
}

/** What the host answered when it was asked for a part of the package `label`. */
export function readModule(fetched: Fetched, label: string, host: string): PackageModule {
  const name = new URL(host).host;
  if ('failure' in fetched) {
    if (fetched.failure === 'too-large')
      throw new TreeringError(
        'limit',
        message('A file of {label} is over the limit of 20 MB.', { label }),
        message('Run this project on a computer instead.'),
      );
    throw new TreeringError(
      'unreachable',
      message('{label} could not be loaded from {host}.', { label, host: name }),
      message(
        'Check your network, and the package host’s address. Once loaded, a package works offline.',
      ),
    );
  }
  const { status, url, contentType, text } = fetched;
  if (status === 404)
    throw new TreeringError(
      'server-error',
      message('{host} does not have {label}.', { host: name, label }),
      message('Check the name in the import, and the version in package.json.'),
    );
  if (status !== 200)
    throw new TreeringError(
      'server-error',
      message('{host} answered with error {status} for {label}.', { host: name, status, label }),
      message('Try again later.'),
    );
  // As in a bundler, importing a picture, a sound or a font gives its address.
  if (/^(image|audio|video|font)\//i.test(contentType)) {
    const code = `export default ${JSON.stringify(url)};`;
    return { url, type: 'script', text: code, imports: [], hasDefault: true };
  }
  const type = typeOf(contentType);
  const notAModule = new TreeringError(
    'corrupt',
    message('What {host} sent for {label} is not a module.', { host: name, label }),
    CHECK_THE_HOST,
  );
  if (!type) throw notAModule;
  if (type !== 'script') return { url, type, text, imports: [], hasDefault: type === 'json' };
  try {
    return { url, type, text, ...importsOf(text, url) };
  } catch {
    throw notAModule;
  }
}
