import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { type Issue, issuesByField, map, MappingError, patch, schemaOf, toMap } from 'mapwright';
import { Account } from './account.ts';
import { ProfileForm } from './profile-form.ts';

export function createApp(accounts = new Map<number, Account>()): Hono {
  const app = new Hono();
  const schema = schemaOf(Account);
  const avatars = new Map<number, File>();

  // Without this hook, the validator's own answer would echo the request, password included.
  const newAccount = sValidator('json', schema, (result) => {
    if (!result.success) throw new MappingError(result.error as readonly Issue[]);
  });

  app.post('/accounts', newAccount, (context) => {
    const account = context.req.valid('json');
    account.id = accounts.size + 1;
    accounts.set(account.id, account);
    return context.json(toMap(account), 201);
  });

  app.patch('/accounts/:id', async (context) => {
    const account = accounts.get(Number(context.req.param('id')));
    if (!account) return context.notFound();
    const changes: unknown = await context.req.json().catch(() => {
      throw new HTTPException(400, { message: 'The body is not JSON.' });
    });
    return context.json(toMap(patch(account, changes)));
  });

  app.post('/accounts/:id/profile', async (context) => {
    const account = accounts.get(Number(context.req.param('id')));
    if (!account) return context.notFound();
    const body = await context.req.formData().catch(() => {
      throw new HTTPException(400, { message: 'The body is not a form.' });
    });
    const form = map(body, ProfileForm);
    patch(account, form);
    if (form.preferences) patch(account.preferences, form.preferences);
    if (form.avatar) avatars.set(account.id, form.avatar);
    return context.json(toMap(account, { omitNull: true }));
  });

  app.get('/accounts/:id/avatar', (context) => {
    const avatar = avatars.get(Number(context.req.param('id')));
    return avatar ? new Response(avatar) : context.notFound();
  });

  app.get('/schemas/account', (context) => {
    const { input, output } = schema['~standard'].jsonSchema;
    const draft = { target: 'draft-2020-12' };
    return context.json({ request: input(draft), response: output(draft) });
  });

  app.onError((error, context) => {
    if (error instanceof MappingError)
      return context.json({ errors: issuesByField(error.issues) }, 400);
    if (error instanceof HTTPException) return error.getResponse();
    console.error(error);
    return context.text('Internal Server Error', 500);
  });

  return app;
}
