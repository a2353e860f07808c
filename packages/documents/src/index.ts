export { TemplateError } from './errors/template-error.ts';
export type { DocumentLimits } from './limits/limits.ts';
