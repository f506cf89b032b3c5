// @vitest-environment jsdom
import { get } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { query } from '../../../src/ui/kit/query';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

function start(work, { context = async () => ({}), ...options } = {}) {
  const listeners = new Set();
  const source = {
    context: vi.fn(context),
    onChange: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  };
  const store = query(source, 'Checking', work, options);
  const stop = store.subscribe(() => {});
  return { source, store, stop, listeners, change: () => listeners.forEach((call) => call()) };
}

test('while the vault is being indexed it shows that progress, and does no work', async () => {
  const work = vi.fn(() => 'result');
  const progress = { label: 'Reading the vault', done: 1, total: 9 };
  const context = ({ onProgress }) => {
    onProgress(progress);
    return after(1000, {});
  };
  const { store } = start(work, { context });
  await vi.advanceTimersByTimeAsync(500);
  expect(get(store)).toEqual({ state: 'loading', progress });
  expect(work).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect(get(store)).toEqual({ state: 'ready', value: 'result' });
});

test('a burst of changes costs one run, during which the last result stays', async () => {
  let runs = 0;
  const { store, change } = start(() => after(1000, ++runs));
  await vi.runAllTimersAsync();
  for (let times = 0; times < 20; times++) change();
  await vi.advanceTimersByTimeAsync(500);
  expect(get(store)).toEqual({ state: 'ready', value: 1 });
  await vi.runAllTimersAsync();
  expect(get(store)).toEqual({ state: 'ready', value: 2 });
});

test('a change during a run lets that run finish, and leads to another', async () => {
  let runs = 0;
  const { store, change } = start(() => after(1000, ++runs));
  await vi.advanceTimersByTimeAsync(500);
  change();
  await vi.advanceTimersByTimeAsync(600);
  expect(get(store).value).toBe(1);
  await vi.runAllTimersAsync();
  expect(get(store).value).toBe(2);
});

test('a change asks for no new context, since that would save the note being typed', async () => {
  const { source, change } = start(() => 1);
  await vi.runAllTimersAsync();
  change();
  await vi.runAllTimersAsync();
  expect(source.context).toHaveBeenCalledTimes(1);
});

test('a failure gives its message, and a refresh tries again', async () => {
  const work = vi.fn().mockRejectedValueOnce(new Error('The disk is gone.')).mockReturnValue(7);
  const { store } = start(work);
  await vi.runAllTimersAsync();
  expect(get(store)).toEqual({ state: 'failed', message: 'The disk is gone.' });
  store.refresh();
  await vi.runAllTimersAsync();
  expect(get(store)).toEqual({ state: 'ready', value: 7 });
});

test('a query that is not live ignores changes', async () => {
  const work = vi.fn();
  const { change } = start(work, { live: false });
  await vi.runAllTimersAsync();
  change();
  await vi.runAllTimersAsync();
  expect(work).toHaveBeenCalledTimes(1);
});

test('out of sight a query rests, and catches up when it is shown again', async () => {
  let runs = 0;
  const { store, change } = start(() => ++runs);
  await vi.runAllTimersAsync();
  store.setShown(false);
  change();
  await vi.runAllTimersAsync();
  expect(runs).toBe(1);
  store.setShown(true);
  await vi.runAllTimersAsync();
  expect(runs).toBe(2);
});

test('the last subscriber to leave cancels the work, and leaves no listener or timer', async () => {
  const { source, stop, change, listeners } = start(() => 1);
  await vi.runAllTimersAsync();
  change();
  stop();
  expect(source.context.mock.calls[0][0].signal.aborted).toBe(true);
  expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
});
