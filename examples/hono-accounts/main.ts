import { serve } from '@hono/node-server';
import { createApp } from './app.ts';

serve(
  { fetch: createApp().fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
  ({ port }) => {
    console.log(
      `POST /accounts, PATCH /accounts/:id and GET /schemas/account on http://127.0.0.1:${port}`,
    );
  },
);
