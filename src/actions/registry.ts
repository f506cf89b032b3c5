import type { Action } from './action';

/** In the order of the CLI's help and the reference page. */
export const actions: readonly Action[] = [];
