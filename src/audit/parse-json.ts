/** The deepest nesting in a record. */
export const MAX_DEPTH = 64;

function isTooDeep(value: unknown, room = MAX_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (room === 0) return true;
  for (const key in value)
    if (isTooDeep((value as Record<string, unknown>)[key], room - 1)) return true;
  return false;
}

/** Parses JSON, or returns undefined. The parser's own message could quote private data. */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isTooDeep(value) ? undefined : value;
  } catch {
    return undefined;
  }
}
