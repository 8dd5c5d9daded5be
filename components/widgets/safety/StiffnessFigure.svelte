<!-- @component A coupled wall and a frame whose members are tapped, and the section with the sound one that equals it. -->
<script lang="ts">
  import {
    Dimension,
    Drawing,
    getSession,
    getText,
    Ground,
    InputHandle,
    Label,
    Tappable,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { memberStiffness } from '#core/safety/member-stiffness.ts';
  import { numberAt } from '#core/calc/index.ts';
  import { stiffnessTable } from '#core/safety/member-stiffness.ts';

  const { solution }: { solution: SolutionOf<typeof memberStiffness> } = $props();
  const t = getText();
  const session = getSession();
  const [TOP, SECTION] = [30, 290];
  const FLOORS = [30, 80, 130];
  const atFloors = (left: number, width: number, depth: number): string =>
    FLOORS.map((y) => `M${left} ${y}h${width}v${depth}h${-width}z`).join('');
  const MEMBERS = [
    {
      id: 'large-eccentricity',
      shape: 'M6 30h32v152h-32zM68 30h26v152h-26z',
      area: [2, 30, 36, 152],
      label: [22, 160],
    },
    { id: 'coupling-beam', shape: atFloors(38, 30, 16), area: [38, 26, 32, 126], label: [53, 107] },
    { id: 'beam', shape: atFloors(94, 50, 9), area: [94, 26, 40, 122], label: [117, 100] },
    {
      id: 'small-eccentricity',
      shape: 'M144 30h10v152h-10zM204 30h10v152h-10z',
      area: [134, 30, 32, 152],
      label: [167, 166],
    },
    {
      id: 'tee-beam',
      shape: atFloors(154, 50, 9) + atFloors(154, 50, 3),
      area: [166, 26, 40, 122],
      label: [180, 100],
    },
  ] as const;

  const { member, width, depth } = $derived(solution.inputs);
  const scale = $derived(Math.min(0.15, 150 / depth, 90 / width));
  const half = $derived((width * scale) / 2);
  const height = $derived(depth * scale);
  const sound = $derived(height * Math.cbrt(solution.outputs.factor));
</script>

<Drawing label="member-stiffness.figure" height={210} interactive>
  <Label at={[110, 12]} text={t('member-stiffness.tap')} tone="muted" small />
  {#each MEMBERS as { id, shape, area, label } (id)}
    <Tappable
      label={t(`stiffness-factors.${id}`)}
      pressed={member === id}
      {area}
      ontap={() => session.set('member', id)}
    >
      <path class={member === id ? 'solid tone-accent' : 'concrete'} d={shape} />
    </Tappable>
    <Label at={label} value={numberAt(stiffnessTable, id, 'factor')} bold={member === id} />
  {/each}
  <Ground y={182} to={222} />

  {#if member === 'tee-beam'}
    <rect
      class="stroke thin dashed tone-muted"
      x={SECTION - half - 16}
      y={TOP}
      width={2 * half + 32}
      height="12"
    />
  {/if}
  <rect class="concrete" x={SECTION - half} y={TOP} width={2 * half} {height} />
  <rect
    class="solid tone-accent"
    opacity="0.55"
    x={SECTION - half}
    y={TOP + (height - sound) / 2}
    width={2 * half}
    height={sound}
  />
  <Label at={[SECTION, 14]} symbol="b" value={width} unit="mm" small />
  <Dimension from={[SECTION + half + 8, TOP]} to={[SECTION + half + 8, TOP + height]} />
  <Label at={[SECTION + half + 18, TOP + height / 2]} symbol="h" />
  <Label
    at={[356, 200]}
    text="■ {t('member-stiffness.equal')}"
    anchor="right"
    tone="accent"
    small
  />
  <InputHandle
    name="depth"
    axis="y"
    at={[SECTION, TOP + height]}
    valueAt={([, y]) => (y - TOP) / scale}
  />
</Drawing>
