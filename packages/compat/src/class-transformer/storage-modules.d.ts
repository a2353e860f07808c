// class-transformer ships its storage in three builds, and types for none of them.
declare module 'class-transformer/*/storage.js' {
  export const defaultMetadataStorage: unknown;
}
