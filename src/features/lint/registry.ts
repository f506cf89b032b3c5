import type { Rule } from './rule';

/** In the order of the settings tab and the reference page. */
export const rules: readonly Rule[] = [];
