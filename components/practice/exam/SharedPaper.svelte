<!-- @component A paper that came by a link and has not been begun: to sit or to print. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import { pose } from '#core/problems/generator.ts';
  import type { Drawn } from '#core/problems/paper.ts';
  import { enterView } from '../view.ts';
  import CopiesForm from './CopiesForm.svelte';
  import { beginExam } from './sitting.ts';
  import Summary from './Summary.svelte';

  interface Props {
    paper: readonly Drawn[];
    minutes: number;
    onprepare: (copies: number) => void;
  }

  const { paper, minutes, onprepare }: Props = $props();

  function start(): void {
    beginExam(paper, minutes);
    enterView();
  }
</script>

<div class="setup">
  <h2><Text of="exam.shared" /></h2>
  <p><Summary problems={paper.map(({ source, seed }) => pose(source, seed))} {minutes} /></p>
  <p class="note"><Text of="exam.rules" /></p>
  <div class="buttons">
    <button type="button" class="primary" data-start onclick={start}>
      <Text of="exam.start" />
    </button>
  </div>
  <CopiesForm {onprepare} />
</div>
