<!-- @component A yes-or-no input of the widget's calculator. -->
<script lang="ts">
  import Fault from './Fault.svelte';
  import Text from './Text.svelte';
  import { getSession } from './widget-context.ts';

  const { name }: { name: string } = $props();
  const session = getSession();
  const isSet = $derived(session.get(name) as boolean);
</script>

<label class="flag">
  <input
    type="checkbox"
    {name}
    autocomplete="off"
    bind:checked={() => isSet, (checked) => session.set(name, checked)}
  />
  <span><Text of={session.spec(name, 'flag').key} /></span>
</label>
<Fault {name} />
