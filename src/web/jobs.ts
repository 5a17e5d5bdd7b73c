import { audit } from '../audit/audit.js';
import type { Report } from '../audit/report.js';
import { Dice, type DiceOdds } from '../game/index.js';

export type OnProgress = (share: number) => void;

/** The work that can take long, and so runs in a worker. */
export const JOBS = {
  history(
    { files, seeds }: { files: File[]; seeds: string[] },
    onProgress: OnProgress,
  ): Promise<Report> {
    const readable = files.map((file) => ({
      name: file.name,
      size: file.size,
      read: async (start: number, length: number) =>
        new Uint8Array(await file.slice(start, start + length).arrayBuffer()),
    }));
    return audit(readable, seeds, (done, total) => onProgress(done / total));
  },

  dice(notation: string): { min: number; max: number; mean: number; odds: DiceOdds[] } {
    const dice = new Dice(notation);
    // The far tails of exploding dice would squeeze everything visible into one corner.
    const odds = dice.odds();
    const peak = odds.reduce((most, { chance }) => Math.max(most, chance), 0);
    return {
      min: dice.min,
      max: dice.max,
      mean: dice.mean,
      odds: odds.filter(({ chance }) => chance > peak / 1000),
    };
  },
};

export type Jobs = typeof JOBS;

/** What a worker sends back. */
export type Message = { progress: number } | { result: unknown } | { error: string };
