const ignore = () => {};

/** rp2040js would print a line for each register that it lacks. */
export const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };
