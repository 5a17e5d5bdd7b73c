/** A whole number, a range `[min, max]` that includes both ends, or dice such as `'2d6'`. */
export type LootAmount = number | readonly number[] | string;

/** One line of a loot table. It has exactly one of `item`, `table` and `nothing`. */
export interface LootEntry {
  /** The name of what drops. */
  item?: string;
  /** How many of `item`. The default is 1, and 0 is no drop. */
  quantity?: LootAmount;
  /** A table to draw in full. */
  table?: LootDefinition;
  /** `true` for a roll that drops nothing. */
  nothing?: boolean;
  /** The entry's share of each roll. The default is 1. An entry of `always` has none. */
  weight?: number;
}

/** A loot table, as plain JSON. */
export interface LootDefinition {
  /** What every draw gives. */
  always?: readonly LootEntry[];
  /** What each roll picks one of, by weight. */
  entries?: readonly LootEntry[];
  /** How many rolls. The default is 1. */
  rolls?: LootAmount;
  /** Whether a picked entry is out for the rest of the draw. A `nothing` entry can still repeat. */
  unique?: boolean;
}
