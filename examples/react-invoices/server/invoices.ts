import { type Issue, map, MappingError } from 'mapwright';
import { Invoice, InvoiceDraft, InvoicePage } from '../src/invoice.ts';

const PAGE_SIZE = 3;
const PRODUCTS = ['Rope', 'Sailcloth', 'Varnish'];
const TOWNS = ['Bergen', 'Cork', 'Gdynia', 'Kiel', 'Oban', 'Porto', 'Turku'];

const invoices = TOWNS.map((town, index) =>
  map(
    {
      id: index + 1,
      reference: `INV-${index + 1}`,
      due_on: `2031-05-1${index}`,
      customer: { name: `${town} Boatyard`, billing_email: `${town.toLowerCase()}@example.com` },
      lines: [{ product: 'Rope', quantity: index + 2, unit_price: 12.5 }],
    },
    Invoice,
  ),
);

export function pageAt(number: number): InvoicePage {
  return Object.assign(new InvoicePage(), {
    number,
    count: Math.ceil(invoices.length / PAGE_SIZE),
    items: invoices.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE),
  });
}

/** What only the server can know. The paths are the JSON's, like those of the model's issues. */
function* conflicts(
  { reference, customer, lines }: InvoiceDraft,
  others: Invoice[],
): Generator<Issue> {
  if (others.some((other) => other.reference === reference))
    yield { code: 'taken', path: ['reference'], message: 'is already in use' };
  const owner = others.find((other) => other.customer.billingEmail === customer.billingEmail);
  if (owner && owner.customer.name !== customer.name)
    yield {
      code: 'taken',
      path: ['customer', 'billing_email'],
      message: 'belongs to another customer',
    };
  for (const [index, { product }] of lines.entries()) {
    if (!PRODUCTS.includes(product))
      yield {
        code: 'not_sold',
        path: ['lines', index, 'product'],
        message: `must be one of ${PRODUCTS.join(', ')}`,
      };
  }
}

export function replace(id: number, body: unknown): Invoice | undefined {
  const invoice = invoices.find((candidate) => candidate.id === id);
  if (!invoice) return undefined;
  const draft = map(body, InvoiceDraft);
  const others = invoices.filter((other) => other !== invoice);
  const issues = [...conflicts(draft, others)];
  if (issues.length > 0) throw new MappingError(issues);
  return Object.assign(invoice, draft);
}
