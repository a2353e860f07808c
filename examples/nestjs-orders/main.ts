import { createApp } from './app.ts';

const app = await createApp();
await app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
console.log(`Swagger UI is at /docs and the API at /orders, on ${await app.getUrl()}`);
