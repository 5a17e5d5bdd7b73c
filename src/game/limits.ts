/** The most items in a weighted table or a bag, and the most characters in a random string. */
export const MAX_ITEMS = 10_000_000;
