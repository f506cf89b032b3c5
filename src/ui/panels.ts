import type { Component } from 'svelte';
import type { Action } from '../actions/action';
import AskPanel from './ask/AskPanel.svelte';
import RelatedPanel from './ask/RelatedPanel.svelte';
import HealthPanel from './health/HealthPanel.svelte';
import InboxPanel from './inbox/InboxPanel.svelte';
import OverviewPanel from './overview/OverviewPanel.svelte';
import type { PanelProps } from './shell';
import ReviewPanel from './review/ReviewPanel.svelte';

export interface Panel {
  /** Its view type is `shipshape-ID`, and its command `open-ID`. */
  id: string;
  title: string;
  icon: string;
  component: Component<PanelProps>;
  /** Its command shows only once this part is switched on. */
  part?: Action['part'];
}

export const panels: readonly Panel[] = [
  { id: 'overview', title: 'Overview', icon: 'ship-wheel', component: OverviewPanel },
  { id: 'health', title: 'Health', icon: 'heart-pulse', component: HealthPanel },
  { id: 'inbox', title: 'Inbox', icon: 'inbox', component: InboxPanel },
  { id: 'review', title: 'Review', icon: 'calendar-check', component: ReviewPanel },
  { id: 'ask', title: 'Ask', icon: 'message-circle-question-mark', component: AskPanel },
  { id: 'related', title: 'Related notes', icon: 'waypoints', component: RelatedPanel },
];
