import type { CDPSession } from 'playwright-core';
import type { Footprint } from '../../results/memory.ts';

interface Snapshot {
  readonly snapshot: { readonly meta: { readonly node_fields: string[]; readonly node_types: [string[]] } };
  readonly nodes: number[];
}

export async function footprint(devtools: CDPSession, withSnapshot = false): Promise<Footprint> {
  // The first collection frees wrappers, and the second what they held.
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  return {
    heap: usedSize,
    nodes,
    listeners: jsEventListeners,
    ...(withSnapshot && (await dataAndCode(devtools))),
  };
}

/** V8 marks what it compiled, with its bytecode and feedback, as `code`. What is `native` is outside its heap. */
async function dataAndCode(devtools: CDPSession): Promise<{ data: number; code: number }> {
  const chunks: string[] = [];
  const keep = ({ chunk }: { chunk: string }): unknown => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', keep);

  const { snapshot, nodes }: Snapshot = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const [typeAt, sizeAt] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const sizes = { data: 0, code: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[nodes[node + typeAt] ?? 0];
    if (type !== 'native' && type !== 'synthetic')
      sizes[type === 'code' ? 'code' : 'data'] += nodes[node + sizeAt] ?? 0;
  }
  return sizes;
}
