/** The number that `count` lowercase hex digits spell from `start`, for up to 13 digits. */
export function readHex(digits: string, start: number, count: number): number {
  let value = 0;
  for (let i = start; i < start + count; i++) {
    const code = digits.charCodeAt(i);
    value = value * 16 + ((code & 15) + 9 * (code >> 6));
  }
  return value;
}
