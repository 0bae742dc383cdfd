#!/usr/bin/env node
// Node 20 cannot run TypeScript by itself, so jiti loads it. Without a cache, it writes nothing.

import { createJiti } from 'jiti';

await createJiti(import.meta.url, { fsCache: false }).import('./main.ts');
