<!-- @component A rectangle of concrete, or with `ghost` the dashed outline of where it was. -->
<script lang="ts">
  interface Props {
    x: number;
    y: number;
    width: number;
    height: number;
    ghost?: boolean;
  }

  const { ghost = false, ...box }: Props = $props();
</script>

{#if ghost}
  <rect class="stroke thin dashed tone-muted" {...box} />
{:else}
  <rect class="concrete" {...box} />
  <rect class="aggregate" {...box} />
{/if}
