const WIDTH = 30;
const REDRAW_MS = 200;

/** Runs work that reports its progress. A bar shows on a terminal only, and only if the work lasts. */
export async function withProgress<T>(
  label: string,
  work: (onProgress: (done: number, total: number) => void) => T | Promise<T>,
): Promise<T> {
  const started = Date.now();
  let drawn = started;
  try {
    return await work((done, total) => {
      if (!process.stderr.isTTY || Date.now() - drawn < REDRAW_MS) return;
      drawn = Date.now();
      const bar = '#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-');
      process.stderr.write(`\r${label} [${bar}] ${Math.floor((100 * done) / total)}%`);
    });
  } finally {
    if (drawn !== started) process.stderr.write('\r\x1b[K');
  }
}
