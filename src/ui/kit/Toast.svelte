<!-- The inside of a notice: a message or a task's progress, and perhaps a button. -->
<script lang="ts">
  import type { Readable } from 'svelte/store';
  import ProgressBar from './Progress.svelte';
  import type { Progress } from './query';

  interface Props {
    message?: string;
    progress?: Readable<Progress>;
    button?: { title: string; run: () => unknown };
  }

  const { message, progress, button }: Props = $props();
</script>

<div class="shipshape-toast" role="status">
  {#if $progress}<ProgressBar {...$progress} />{:else}<span>{message}</span>{/if}
  {#if button}<button onclick={button.run}>{button.title}</button>{/if}
</div>
