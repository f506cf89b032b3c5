<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    icon: string;
    title: string;
    detail?: string;
    /** Buttons for the next step. */
    children?: Snippet;
  }

  const { icon, title, detail, children }: Props = $props();
</script>

<div class="shipshape-state" role="status">
  <Icon name={icon} />
  <p class="shipshape-state-title">{title}</p>
  {#if detail}<p class="shipshape-muted">{detail}</p>{/if}
  {@render children?.()}
</div>
