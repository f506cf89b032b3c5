import History from './history/History.svelte';
import type { Inputs, Shell } from './shell';

/** Takes the place of an action's generic dialog. `inputs` holds its subject, if there is one. */
export type Screen = (shell: Shell, inputs: Inputs) => unknown;

/** By the id of the action. */
export const screens: Readonly<Record<string, Screen>> = {
  history: (shell) => shell.openDialog({ title: 'History' }, History, {}),
};
