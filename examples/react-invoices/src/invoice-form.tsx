import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { schemaOf, toMap } from 'mapwright';
import type { ReactNode } from 'react';
import { type FieldValues, FormProvider, useForm } from 'react-hook-form';
import { Refusal, saveInvoice } from './api.ts';
import { Field } from './field.tsx';
import { type Invoice, InvoiceDraft } from './invoice.ts';
import { LineFields } from './line-fields.tsx';

const resolver = standardSchemaResolver(schemaOf(InvoiceDraft));

interface Props {
  invoice: Invoice;
  onDone: () => void;
}

export function InvoiceForm({ invoice, onDone }: Props): ReactNode {
  // The form holds the JSON's shape, and gives `save` an InvoiceDraft.
  const form = useForm<FieldValues, unknown, InvoiceDraft>({
    resolver,
    defaultValues: toMap(invoice),
  });
  const { errors, isSubmitting } = form.formState;

  async function save(draft: InvoiceDraft): Promise<void> {
    try {
      await saveInvoice(invoice.id, draft);
      onDone();
    } catch (error) {
      const issues = error instanceof Refusal ? error.issues : [];
      for (const { path, message } of issues) form.setError(path.join('.'), { message });
      // Says that nothing was saved, even where an issue has no input.
      form.setError('root', { message: (error as Error).message });
    }
  }

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={(event) => void form.handleSubmit(save)(event)}>
        <h1>Edit {invoice.reference}</h1>
        <div className="row">
          <Field name="reference" label="Reference" />
          <Field name="due_on" label="Due on" type="date" />
        </div>
        <fieldset className="row">
          <legend>Customer</legend>
          <Field name="customer.name" label="Name" />
          <Field name="customer.billing_email" label="Billing e-mail" type="email" />
        </fieldset>
        <LineFields />
        <p role="alert">{errors.root?.message}</p>
        <nav>
          <button disabled={isSubmitting}>Save</button>
          <button type="button" onClick={onDone}>
            Cancel
          </button>
        </nav>
      </form>
    </FormProvider>
  );
}
