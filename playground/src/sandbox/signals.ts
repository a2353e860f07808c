/** The worker's first message. Its second is a report as JSON, or `TOO_LARGE`. */
export const STARTED = 'started';
export const TOO_LARGE = 'too large';
