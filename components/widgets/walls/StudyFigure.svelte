<!-- @component Each wall's ductility as a bar, with the paper's as a diamond. A tap chooses the wall. -->
<script lang="ts">
  import { Drawing, getText, Label, roundUp, Tappable } from '#components/kit/index.ts';
  import { caseLabel } from '#core/walls/study.ts';
  import type { StudyView } from './study-view.ts';

  interface Props extends StudyView {
    onchoose: (value: number) => void;
  }

  const { varies, cases, chosen, onchoose }: Props = $props();
  const t = getText();
  const [LEFT, TOP, ROOM] = [104, 22, 168];
  const row = $derived(ROOM / cases.length);
  const most = $derived(
    Math.max(
      ...cases.flatMap(({ solution, printed }) => [
        solution.outputs.ductility,
        printed.ductility ?? 0,
      ]),
    ),
  );
  const scale = $derived(212 / roundUp(most));
  const diamond = (x: number, y: number): string => `M${x - 5} ${y}l5 -5l5 5l-5 5z`;
</script>

<Drawing label="wall.studyDrawing" height={TOP + ROOM + 2} interactive>
  <Label at={[LEFT, 9]} symbol="\mu_\varphi" />
  <rect class="solid tone-accent" fill-opacity="0.6" x="150" y="5" width="18" height="10" />
  <Label at={[173, 9]} text={t('wall.ours')} anchor="left" small />
  <path class="outline tone-live" style:stroke-width="2" d={diamond(240, 10)} />
  <Label at={[250, 9]} text={t('wall.paper')} anchor="left" small />
  {#each cases as entry, index (index)}
    {@const y = TOP + row * (index + 0.5)}
    {@const ours = entry.solution.outputs.ductility}
    {@const pressed = entry === chosen}
    <Tappable
      label={t(caseLabel(varies, entry.value))}
      {pressed}
      area={[1, y - row / 2, 358, row]}
      ontap={() => onchoose(entry.value)}
    >
      {#if pressed}<rect
          class="infill"
          x="1"
          y={y - row / 2}
          width="358"
          height={row}
          rx="4"
        />{/if}
      <rect
        class="solid tone-accent"
        fill-opacity={pressed ? 1 : 0.6}
        x={LEFT}
        y={y - 7}
        width={ours * scale}
        height="14"
      />
      {#if entry.printed.ductility}
        <path
          class="outline tone-live"
          style:stroke-width="2"
          d={diamond(LEFT + entry.printed.ductility * scale, y)}
        />
      {/if}
      <Label
        at={[LEFT - 6, y]}
        symbol={varies.tex}
        value={entry.value}
        unit={varies.unit}
        anchor="right"
        bold={pressed}
        small
      />
      <Label at={[354, y]} value={ours} figures={3} anchor="right" tone="accent" bold />
    </Tappable>
  {/each}
  <path class="stroke thin" d="M{LEFT} {TOP}v{ROOM}" />
</Drawing>
