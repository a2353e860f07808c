import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** Stands in for your API, inside the dev server. */
const invoiceApi: Plugin = {
  name: 'invoice-api',
  configureServer(server) {
    server.middlewares.use('/api/invoices', (request, response, next) => {
      // Not an import: Vite compiles this file's imports without tsconfig.json.
      server
        .ssrLoadModule('/server/routes.ts')
        .then(({ handle }) => handle(request, response))
        .catch(next);
    });
  },
};

export default defineConfig({
  plugins: [react(), invoiceApi],
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
});
