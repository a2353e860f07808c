// class-transformer ships its storage in three builds, and types for none of them.
declare module '*/storage.js' {
  export const defaultMetadataStorage: unknown;
}
