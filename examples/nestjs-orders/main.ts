import { createApp } from './app.ts';

const app = await createApp();
await app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
console.log(`POST and GET /orders, GET and PATCH /orders/:id on ${await app.getUrl()}`);
