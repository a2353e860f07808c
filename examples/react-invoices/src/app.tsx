import { type ReactNode, useState } from 'react';
import { InvoiceForm } from './invoice-form.tsx';
import { InvoiceList } from './invoice-list.tsx';
import type { Invoice } from './invoice.ts';

export function App(): ReactNode {
  const [pageNumber, setPageNumber] = useState(1);
  const [edited, setEdited] = useState<Invoice>();

  if (edited) return <InvoiceForm invoice={edited} onDone={() => setEdited(undefined)} />;
  return <InvoiceList pageNumber={pageNumber} onTurn={setPageNumber} onEdit={setEdited} />;
}
