/** A likely mistake, as `check` finds them. */
export interface Finding {
  readonly code:
    | 'invalid_model'
    | 'one_way_transformer'
    | 'untyped_field'
    | 'misfit_rule'
    | 'shared_output'
    | 'unread_key'
    | 'sample_issue'
    | 'foreign_decorator'
    | 'source_for_src'
    | 'stale_reverser'
    | 'misfit_default'
    | 'missing_naming'
    | 'no_fields';
  /** Begins with the field, or the place in the sample. */
  readonly message: string;
}
