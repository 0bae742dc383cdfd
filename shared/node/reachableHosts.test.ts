import { expect, test, vi } from 'vitest';
import { reachableHosts } from './reachableHosts.ts';

vi.mock('node:os', () => ({
  networkInterfaces: () => ({
    loopback: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
    wire: [
      { address: 'fe80::1', family: 'IPv6', scopeid: 2 },
      { address: '2001:db8::1', family: 'IPv6', scopeid: 0 },
      { address: '192.0.2.1', family: 'IPv4' },
    ],
    air: [{ address: '198.51.100.1', family: 'IPv4' }],
  }),
}));

test.each([
  ['0.0.0.0', '0.0.0.0', ['192.0.2.1', '198.51.100.1']],
  ['::0', '::', ['192.0.2.1', '198.51.100.1', '[2001:db8::1]']],
  ['localhost', '127.0.0.1', ['localhost']],
  ['::1', '::1', ['[::1]']],
])('the links for --host %s have addresses that can be opened', (host, bound, hosts) => {
  expect(reachableHosts(host, bound)).toEqual(hosts);
});
