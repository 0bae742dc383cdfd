import { networkInterfaces } from 'node:os';

/**
 * What to put in a link to a server that was asked to listen on `host`, and got the address `bound`.
 * 0.0.0.0 and :: stand for every network, and lead nowhere from another machine.
 */
export function reachableHosts(host: string, bound: string): [string, ...string[]] {
  if (bound !== '0.0.0.0' && bound !== '::') return [inUrl(host)];
  const [main = '127.0.0.1', ...others] = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    // A browser cannot open an IPv6 address that has a scope.
    .filter(({ internal, family, scopeid }) => !internal && !scopeid && (family === 'IPv4' || bound === '::'))
    .sort((one, other) => one.family.localeCompare(other.family))
    .map(({ address }) => inUrl(address));
  return [main, ...others];
}

function inUrl(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}
