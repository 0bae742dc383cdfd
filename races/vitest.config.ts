import { defineConfig } from 'vitest/config';

// React and Redux as they ship. Their development checks would take most of the time.
export default defineConfig({
  oxc: { jsx: { development: false } },
  test: {
    include: ['**/*.race.ts'],
    environment: 'happy-dom',
    env: { NODE_ENV: 'production' },
    testTimeout: 0,
    // A failure's recipe must not be cut short.
    chaiConfig: { truncateThreshold: 0 },
  },
});
