/** For `?step=`: more than any solution has. */
export const EVERY_STEP = 9999;
