/** For the model's code and all calls of Mapwright in one run. */
export const RUN_SECONDS = 5;

/** For one request to TypeScript, which a type can keep busy without end. */
export const COMPILE_SECONDS = 30;

/** Of a link's state, unpacked. In base64 it stays below the 2 MB that Chromium allows a URL. */
export const MAX_STATE_BYTES = 1_000_000;

/** Of all that one run shows. */
export const MAX_REPORT_LENGTH = 10_000_000;
