// What the benchmarks in Chromium share. Times are the CPU time of the page's thread, from a trace.
import { setTimeout as sleep } from 'node:timers/promises';

const CATEGORIES = ['disabled-by-default-devtools.timeline'];
/** Longer than any delay with which the plugin follows a change. */
const REST_MS = 700;
/** A blinking cursor is no work. */
const IDLE_SECONDS = 0.01;

/** Instruments for a page from `preparePage`. */
export async function probe(browser, page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');

  async function busySeconds() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value;
  }

  async function rest() {
    let before;
    let after = await busySeconds();
    do {
      await sleep(REST_MS);
      [before, after] = [after, await busySeconds()];
    } while (after - before > IDLE_SECONDS);
  }

  return {
    rest,

    /** The milliseconds of each task, from the step until the page is idle again. */
    async tasksOf(step) {
      await browser.startTracing(page, { categories: CATEGORIES });
      await step();
      await rest();
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
      return traceEvents
        .filter(({ name, tid }) => name === 'RunTask' && threads.some((each) => each.tid === tid))
        .map(({ tdur = 0 }) => tdur / 1000);
    },

    /** After a forced collection. Typed arrays count too, though they lie outside the heap. */
    async megabytes() {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}

export const timesOf = (tasks) => ({
  'Longest task, ms': tasks.reduce((most, time) => Math.max(most, time), 0),
  'Tasks over 50 ms': tasks.filter((time) => time > 50).length,
  'All tasks, ms': tasks.reduce((sum, time) => sum + time, 0),
});
