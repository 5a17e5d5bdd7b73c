import { checkText } from '../core/checks.js';

/** Whether text is a SHA-256 digest in hex, in either case. */
export function isDigest(text: string): boolean {
  return text.length === 64 && !/[^0-9a-f]/i.test(text);
}

/** Requires 64 hex digits and returns them in lower case. They may be secret, so no error shows them. */
export function acceptDigest(call: string, name: string, text: unknown): string {
  checkText(call, name, text);
  if (isDigest(text)) return text.toLowerCase();
  const got = text.length === 64 ? 'other characters' : `${text.length} characters`;
  throw new RangeError(`${call}: ${name} must be 64 hex digits, got ${got}`);
}
