<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  const { kind, children }: { kind: 'info' | 'warning'; children: Snippet } = $props();
</script>

<div class="shipshape-callout" data-kind={kind} role="note">
  <Icon name={kind === 'info' ? 'info' : 'triangle-alert'} />
  <div>{@render children()}</div>
</div>
