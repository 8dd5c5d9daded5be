<!-- @component A share from 0 to 1 as a bar. The number always stands beside it. -->
<script lang="ts">
  const { share }: { share: number } = $props();
</script>

<span class="meter" aria-hidden="true"><span style:width="{100 * share}%"></span></span>
