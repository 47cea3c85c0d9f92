import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

/** The server behind `npm run dev` and `vite preview`. */
const server = process.env.BAILIWICK_URL ?? 'http://127.0.0.1:8080';

export default defineConfig({
  plugins: [react()],
  base: './',
  worker: { format: 'es' },
  build: {
    outDir: '../target/classes/META-INF/resources',
    emptyOutDir: true,
    // The content security policy allows no data: fonts or scripts.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
  // The Host header passes unchanged, so that it agrees with Origin.
  server: { proxy: { '/api': { target: server, changeOrigin: false } } },
  test: { include: ['src/**/*.test.ts'] },
});
