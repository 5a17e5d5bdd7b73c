/**
 * A failure of the database, with the driver's `code`. The driver's own error is not attached,
 * because its details can quote a row, and rows hold live seeds.
 */
export function databaseError(store: string, error: unknown): Error {
  const { message, code } = error as { message?: string; code?: unknown };
  const advice =
    'The call may or may not have taken effect; a bet is safe to retry with the same id';
  return Object.assign(
    new Error(`${store}: the database failed (${message || String(code)}). ${advice}`),
    { code },
  );
}
