import type { ReactNode } from 'react';
import { get, useFieldArray, useFormState } from 'react-hook-form';
import { Field } from './field.tsx';

export function LineFields(): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: 'lines' });
  const { errors } = useFormState();
  return (
    <fieldset>
      <legend>Lines</legend>
      {fields.map(({ id }, index) => (
        <div key={id} className="row" role="group" aria-label={`Line ${index + 1}`}>
          <Field name={`lines.${index}.product`} label="Product" />
          <Field name={`lines.${index}.quantity`} label="Quantity" />
          <Field name={`lines.${index}.unit_price`} label="Unit price" />
          <button type="button" onClick={() => remove(index)}>
            Remove
          </button>
        </div>
      ))}
      {/* react-hook-form keeps an issue of the list itself in either place. */}
      <small role="alert">
        {get(errors, 'lines.root.message') ?? get(errors, 'lines.message')}
      </small>
      <button type="button" onClick={() => append({ product: '', quantity: 1, unit_price: '' })}>
        Add a line
      </button>
    </fieldset>
  );
}
