<script lang="ts">
  import { setIcon } from 'obsidian';

  /** `name` is a Lucide icon, as the app ships them. */
  const { name }: { name: string } = $props();
</script>

<span class="shipshape-icon" aria-hidden="true" {@attach (el: HTMLElement) => setIcon(el, name)}
></span>
