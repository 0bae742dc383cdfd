import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { pagesConfig } from './cli/pagesConfig.ts';
import { apps } from './shared/lab/apps.ts';

export default defineConfig({
  ...pagesConfig(['index.html', ...apps.map(({ id }) => `${id}/index.html`)]),
  plugins: [react()],
  test: { include: ['**/*.test.{ts,tsx}'], exclude: ['node_modules', '.build'], testTimeout: 30_000 },
});
