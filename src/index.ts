export * from '@mapwright/core';
export * from '@mapwright/decorators';
