// How the relay reaches git hosts: directly, or through the network's own proxy.
import { EnvHttpProxyAgent, type Dispatcher } from 'undici';
import { Failure } from '../failure.ts';

export interface Proxies {
  httpProxy: string;
  httpsProxy: string;
  noProxy: string;
}

export const NO_PROXIES: Proxies = { httpProxy: '', httpsProxy: '', noProxy: '' };
/** To a proxy, these would mean its own machine. */
const THIS_COMPUTER = 'localhost,127.0.0.1,[::1]';

export function parseUrl(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

/** Reads the variables that git and curl read. */
export function proxiesFrom(env: NodeJS.ProcessEnv): Proxies {
  const read = (name: string): string => (env[name] ?? env[name.toUpperCase()] ?? '').trim();
  const address = (name: string): string => {
    const text = read(name);
    if (!text) return '';
    const url = text.includes('://') ? text : `http://${text}`;
    // The text is not repeated, since it may hold a password.
    if (!/^https?:$/.test(parseUrl(url)?.protocol ?? ''))
      throw new Failure(`${name} has to be an address such as http://proxy.example.org:3128.`);
    return url;
  };
  const exempt = read('no_proxy');
  return {
    httpProxy: address('http_proxy'),
    httpsProxy: address('https_proxy'),
    noProxy: exempt === '*' ? exempt : `${exempt},${THIS_COMPUTER}`,
  };
}

/** It sets no time limits: the page has its own, and hangs up. */
export function outbound(proxies: Proxies): Dispatcher {
  return new EnvHttpProxyAgent({ ...proxies, headersTimeout: 0, bodyTimeout: 0 });
}

/** One sentence on why a host gave no answer. */
export function explainFailure({ code = '', message }: NodeJS.ErrnoException): string {
  const refusal = /^Proxy response \((\d+)\)/.exec(message)?.[1];
  if (refusal) return `The proxy in https_proxy or http_proxy refused (error ${refusal}).`;
  if (/CERT|SIGNATURE/.test(code))
    return `Its certificate is not trusted (${code}). If your network has its own, name that file in NODE_EXTRA_CA_CERTS.`;
  return `The relay was told: ${message || code}.`;
}
