import { anyOf, defineMapping, type Infer, map, toMap, type TypeLike } from 'mapwright';
import { Invoice, type InvoiceDraft, InvoicePage } from './invoice.ts';

const Issue = defineMapping({
  required: true,
  fields: { code: String, path: [anyOf(String, Number)], message: String },
});

/** The server refused what was sent. An answer that does not fit its type is a `MappingError`. */
export class Refusal extends Error {
  readonly issues: readonly Infer<typeof Issue>[];

  constructor(body: unknown) {
    super('The server refused the request.');
    this.issues = map(body, [Issue]);
  }
}

async function request<T extends TypeLike>(
  type: T,
  path: string,
  init?: RequestInit,
): Promise<Infer<T>> {
  const response = await fetch(`/api${path}`, init);
  if (response.status === 422) throw new Refusal(await response.json());
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return map(await response.json(), type);
}

export function listInvoices(page: number): Promise<InvoicePage> {
  return request(InvoicePage, `/invoices?page=${page}`);
}

export function saveInvoice(id: number, draft: InvoiceDraft): Promise<Invoice> {
  return request(Invoice, `/invoices/${id}`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(toMap(draft)),
  });
}
