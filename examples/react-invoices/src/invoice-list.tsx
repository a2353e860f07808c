import { type ReactNode, useEffect, useState } from 'react';
import { listInvoices } from './api.ts';
import type { Invoice } from './invoice.ts';
import type { Page } from './page.ts';

// A `calendarDate` is a Date at midnight UTC.
const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

interface Props {
  pageNumber: number;
  onTurn: (pageNumber: number) => void;
  onEdit: (invoice: Invoice) => void;
}

export function InvoiceList({ pageNumber, onTurn, onEdit }: Props): ReactNode {
  const [page, setPage] = useState<Page<Invoice> | Error>();

  useEffect(() => {
    let isWanted = true;
    const show = (outcome: Page<Invoice> | Error): void => {
      if (isWanted) setPage(outcome);
    };
    listInvoices(pageNumber).then(show, show);
    return () => {
      isWanted = false;
    };
  }, [pageNumber]);

  if (!page) return <p>Loading…</p>;
  if (page instanceof Error) return <p role="alert">{page.message}</p>;
  return (
    <>
      <h1>Invoices</h1>
      <table>
        <thead>
          <tr>
            <th>Reference</th>
            <th>Customer</th>
            <th>Due</th>
            <th>Total</th>
          </tr>
        </thead>
        <tbody>
          {page.items.map((invoice) => (
            <tr key={invoice.id}>
              <td>
                <button onClick={() => onEdit(invoice)}>{invoice.reference}</button>
              </td>
              <td>{invoice.customer.name}</td>
              <td>{day.format(invoice.dueOn)}</td>
              <td>{money.format(invoice.total)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <nav>
        <button disabled={page.isFirst} onClick={() => onTurn(page.number - 1)}>
          Previous
        </button>
        <span>
          Page {page.number} of {page.count}
        </span>
        <button disabled={page.isLast} onClick={() => onTurn(page.number + 1)}>
          Next
        </button>
      </nav>
    </>
  );
}
