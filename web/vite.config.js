import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { noteLicences, oneFile } from './one-file.js';

export default defineConfig({
  logLevel: 'warn',
  plugins: [noteLicences(), oneFile('ccb-lcd.html')],
  worker: { plugins: () => [noteLicences()] },
  resolve: {
    alias: {
      'device-code': fileURLToPath(new URL('../dist/device-code.json', import.meta.url)),
      // The same code, but it brings no worker and no WebAssembly into the page.
      '@zip.js/zip.js/dist/zip-core-external.min.js': '@zip.js/zip.js/lib/zip-core-custom.js',
    },
  },
  build: {
    outDir: '../dist',
    emptyOutDir: false,
    modulePreload: false,
    assetsInlineLimit: Infinity,
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    target: 'es2023',
    // Terser's own source has a comment that only looks like an annotation.
    rollupOptions: { onwarn: (log, warn) => log.code === 'INVALID_ANNOTATION' || warn(log) },
  },
  esbuild: { legalComments: 'none' },
});
