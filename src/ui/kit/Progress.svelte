<script lang="ts">
  import type { Progress } from './query';

  const { label, done, total }: Progress = $props();
  const id = $props.id();
</script>

<div class="shipshape-progress">
  <label for={id}>{label}…</label>
  {#if total}
    <progress {id} value={done} max={total}></progress>
  {:else}
    <progress {id}></progress>
  {/if}
</div>
