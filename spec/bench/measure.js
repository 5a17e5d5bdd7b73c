// Measures one contender or one bulk job, in this process alone, and sends the figures to the parent.
const [kind, index, which] = process.argv.slice(2);

const BATCH_MS = { draws: 10, bets: 200 };
const WARM_UP_MS = { draws: 250, bets: 800 };
const MEASURE_MS = { draws: 450, bets: 1500 };

function repeat(operation, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += operation(i);
  return sum;
}

async function repeatAwaiting(operation, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += await operation(i);
  return sum;
}

async function contend(contests, loop) {
  let cleanUp;
  const operation = await contests[index][which]((atEnd) => (cleanUp = atEnd));
  let batch = 1;
  let sum = 0;
  /** The time of one operation in the quickest batch, which other work on the machine disturbed least. */
  async function runFor(ms) {
    let best = Infinity;
    for (const end = performance.now() + ms; performance.now() < end;) {
      const start = performance.now();
      sum += await loop(operation, batch);
      const took = performance.now() - start;
      best = Math.min(best, (took * 1e6) / batch);
      if (took < BATCH_MS[kind]) batch *= 2;
    }
    return best;
  }
  await runFor(WARM_UP_MS[kind]);
  const ns = await runFor(MEASURE_MS[kind]);
  await cleanUp?.();
  if (!Number.isFinite(sum)) throw new Error('an operation gave no number');
  return { ns };
}

async function runBulk(jobs) {
  const start = performance.now();
  await jobs[index].run(Number(which));
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

const MEASURES = {
  draws: async () => contend((await import('./draws.js')).DRAWS, repeat),
  bets: async () => contend((await import('./bets.js')).BETS, repeatAwaiting),
  bulk: async () => runBulk((await import('./bulk.js')).BULK),
};
process.send(await MEASURES[kind](), () => process.exit());
