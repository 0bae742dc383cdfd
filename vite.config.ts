import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { oldBrowsersPlugin } from './cli/oldBrowsers.ts';
import { pagesConfig } from './cli/pagesConfig.ts';
import { contentPlugin } from './compare/build/contentPlugin.ts';
import { apps } from './shared/lab/apps.ts';

export default defineConfig({
  ...pagesConfig(['index.html', 'compare/frame/index.html', ...apps.map(({ id }) => `${id}/index.html`)]),
  plugins: [react(), contentPlugin(), oldBrowsersPlugin()],
  test: { include: ['**/*.test.{ts,tsx}'], exclude: ['node_modules', '.build'], testTimeout: 30_000 },
});
