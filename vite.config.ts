import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { apps } from './shared/lab/apps.ts';

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [react()],
  build: {
    target: 'esnext',
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: ['index.html', ...apps.map(({ id }) => `${id}/index.html`)],
      // Renders are counted by component name, on this very build.
      output: { keepNames: true },
    },
  },
  test: { include: ['**/*.test.{ts,tsx}'], exclude: ['node_modules', '.build'], testTimeout: 30_000 },
});
