/** How long work shares the thread with the app. */
export interface Pace {
  /**
   * Await this between small pieces of work. It lets the app draw once the current slice of time is
   * used up, and throws `Cancelled` if the user has stopped the work.
   */
  pause(): Promise<void>;
  progress(label: string, done: number, total: number): void;
}

/** For a host with no screen to keep alive. */
export const unpaced: Pace = {
  pause: () => Promise.resolve(),
  progress: () => undefined,
};
