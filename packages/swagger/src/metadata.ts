/** Nest's keys, spelled out since not every release exports them. */
export const KEYS = {
  arguments: '__routeArguments__',
  httpCode: '__httpCode__',
  interceptors: '__interceptors__',
  method: 'method',
  passesThrough: '__responsePassthrough__',
  pipes: '__pipes__',
  redirect: '__redirect__',
  render: '__renderTemplate__',
  sendsEvents: '__sse__',
  parameterTypes: 'design:paramtypes',
  propertyType: 'design:type',
  returnType: 'design:returntype',
  apiConsumes: 'swagger/apiConsumes',
  apiExcludeController: 'swagger/apiExcludeController',
  apiExtension: 'swagger/apiExtension',
  apiExtraModels: 'swagger/apiExtraModels',
  apiHideProperty: 'swagger/apiModelPropertyHidden',
  apiParameters: 'swagger/apiParameters',
  apiProduces: 'swagger/apiProduces',
  apiProperties: 'swagger/apiModelPropertiesArray',
  apiProperty: 'swagger/apiModelProperties',
  apiResponse: 'swagger/apiResponse',
  apiSchema: 'swagger/apiSchema',
} as const;

/** A class or a method. */
export interface Declaration {
  readonly name: string;
  readonly prototype: object;
}

// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- only the caller knows what a key holds
type Read = <Value>(key: string, target: object, property?: string) => Value | undefined;

/** Nest loads reflect-metadata. */
export const reflect = Reflect as unknown as { getMetadata: Read; getOwnMetadata: Read };

/** Gives what a reader gets in place of the stored value. */
export type Overlay = (stored: unknown, key: string, target: object, property?: string) => unknown;

/** Runs synchronous code that sees other metadata than is stored. Nothing is written, so nothing has to be undone. */
export function withOverlay<Result>(overlay: Overlay, run: () => Result): Result {
  const { getMetadata, getOwnMetadata } = reflect;
  const over = (read: Read): Read =>
    ((key, target, property) =>
      overlay(read(key, target, property), key, target, property)) as Read;
  Object.assign(reflect, { getMetadata: over(getMetadata), getOwnMetadata: over(getOwnMetadata) });
  try {
    return run();
  } finally {
    Object.assign(reflect, { getMetadata, getOwnMetadata });
  }
}
