<!-- A choice among a few options that are all in view. -->
<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    /** From each value to its caption. */
    options: Record<T, string>;
    value: T;
  }

  let { label, options, value = $bindable() }: Props = $props();
  const name = $props.id();
</script>

<fieldset class="shipshape-segments">
  <legend class="shipshape-unseen">{label}</legend>
  {#each Object.entries<string>(options) as [option, caption] (option)}
    <label>
      <input class="shipshape-unseen" type="radio" {name} value={option} bind:group={value} />
      <span>{caption}</span>
    </label>
  {/each}
</fieldset>
