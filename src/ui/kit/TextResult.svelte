<script lang="ts">
  import type { DialogProps } from '../shell';

  interface Props extends DialogProps {
    text: string;
    /** Turns the result into a question. */
    confirm?: { title: string; run: () => void };
  }

  const { text, confirm, close }: Props = $props();

  function agree() {
    confirm?.run();
    close();
  }
</script>

<p class={['shipshape-text', { 'has-columns': /\S {2,}\S/.test(text) }]}>{text}</p>
<div class="modal-button-container" data-focus>
  {#if confirm}<button class="mod-cta" onclick={agree}>{confirm.title}</button>{/if}
  <button onclick={close}>{confirm ? 'Cancel' : 'Close'}</button>
</div>
