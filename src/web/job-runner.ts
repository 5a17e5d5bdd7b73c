import type { Jobs, Message, OnProgress } from './jobs.js';

/** The bundled code of worker.ts, which the build fills in. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** Runs one kind of job in a worker, one at a time. */
export class JobRunner<Name extends keyof Jobs> {
  readonly #name: Name;
  #worker: Worker | undefined;

  constructor(name: Name) {
    this.#name = name;
  }

  /** Starts the job in place of any that is running. The promise of a job that is stopped never settles. */
  run(
    input: Parameters<Jobs[Name]>[0],
    onProgress?: OnProgress,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    this.stop();
    const worker = (this.#worker = new Worker(WORKER_URL));
    return new Promise((resolve, reject) => {
      worker.onerror = () => reject(new Error('the browser stopped the work'));
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if (worker !== this.#worker) return;
        if ('progress' in data) return onProgress?.(data.progress);
        this.stop();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.result as Awaited<ReturnType<Jobs[Name]>>);
      };
      worker.postMessage({ name: this.#name, input });
    });
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
