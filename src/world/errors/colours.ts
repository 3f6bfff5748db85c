import picocolors from "picocolors";

/** Colours for stdout. picocolors by itself would also colour a pipe, on Windows and wherever CI is set. */
export const colours = picocolors.createColors(picocolors.isColorSupported && process.stdout.isTTY === true);
