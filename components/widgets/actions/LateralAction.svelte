<script lang="ts">
  import {
    Arrow,
    Drawing,
    Field,
    Frame,
    Ground,
    indices,
    InputHandle,
    Label,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { lateralAction } from '#core/actions/lateral-action.ts';
  import texts from '#src/i18n/messages/actions/other-actions.ts';

  const props: WidgetProps<typeof lateralAction> = $props();
  const { session, t } = startSession(lateralAction, () => props, texts);
  const [GROUND, STOREYS, STOREY, BAR] = [146, 5, 20, 140];
  const CASES = [
    { name: 'wind', action: 'wind', tone: 'wind', left: 12, cause: 'byFacade', reach: () => 40 },
    {
      name: 'seismic',
      action: 'earthquake',
      tone: 'quake',
      left: 192,
      cause: 'byMass',
      reach: (floor: number) => 10 * floor,
    },
  ] as const;

  const { inputs, outputs } = $derived(session.solution);
  const scale = $derived(BAR / Math.max(2000, outputs.design));
</script>

<Widget headline={['governing', 'design']}>
  {#snippet figure()}
    <Drawing label="lateral-action.figure" height={204} interactive>
      {#each CASES as { name, action, tone, left, cause, reach } (name)}
        {@const end = left + inputs[name] * scale}
        {@const size = Math.sqrt((end - left) / BAR)}
        {#if outputs.governing === action}
          <rect class="stroke thin dashed" x={left - 10} y="1" width="174" height="202" rx="6" />
        {/if}
        <Label at={[left + 77, 13]} text={t(`lateral-action.governing.${action}`)} {tone} bold />
        <Label at={[left + 77, 30]} text={t(`lateral-action.${cause}`)} tone="muted" small />
        <Frame
          base={[left + 56, GROUND]}
          width={66}
          height={STOREYS * STOREY}
          storeys={STOREYS}
          bays={3}
          shift={(_, up) => [(end - left) * 0.12 * up, 0]}
        />
        {#each indices(STOREYS) as floor (floor)}
          {@const y = GROUND - (floor + 1) * STOREY}
          <Arrow from={[left + 52 - size * reach(floor + 1), y]} to={[left + 52, y]} {tone} />
        {/each}
        <Ground y={GROUND} from={left} to={left + 154} />
        <rect class="solid tone-{tone}" x={left} y="166" width={end - left} height="10" />
        <Label
          at={[left, 191]}
          symbol={lateralAction.inputs[name].tex}
          value={inputs[name]}
          unit="kN"
          anchor="left"
          {tone}
        />
        <InputHandle {name} axis="x" at={[end, 171]} valueAt={([at]) => (at - left) / scale} />
      {/each}
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="wind" />
    <Field name="seismic" />
  {/snippet}
</Widget>
