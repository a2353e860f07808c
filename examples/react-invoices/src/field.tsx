import { type ReactNode, useId } from 'react';
import { type FieldError, get, useFormContext } from 'react-hook-form';

interface Props {
  /** The path in the JSON, such as `lines.0.unit_price`. Issues have the same paths. */
  name: string;
  label: string;
  type?: string;
}

/** An input with its issue. It holds text, which the model converts. */
export function Field({ name, label, type = 'text' }: Props): ReactNode {
  const id = useId();
  const { register, formState } = useFormContext();
  const error: FieldError | undefined = get(formState.errors, name);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type={type}
        aria-invalid={Boolean(error)}
        aria-describedby={`${id}-issue`}
        {...register(name)}
      />
      <small id={`${id}-issue`} role="alert">
        {error?.message}
      </small>
    </div>
  );
}
