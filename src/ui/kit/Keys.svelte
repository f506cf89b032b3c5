<script lang="ts">
  /** From a key to what it does. */
  const { hints }: { hints: Record<string, string> } = $props();
</script>

<p class="shipshape-keys">
  {#each Object.entries(hints) as [key, purpose] (key)}
    <span><kbd>{key}</kbd> {purpose}</span>
  {/each}
</p>
