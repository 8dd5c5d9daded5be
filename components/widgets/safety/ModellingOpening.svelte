<script lang="ts">
  import {
    Arrow,
    Drawing,
    Frame,
    Ground,
    indices,
    Label,
    points,
    provideText,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/member-stiffness.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="member-stiffness.opening" height={196}>
  <Frame base={[76, 166]} width={80} height={150} storeys={5} bays={2} />
  <rect class="concrete" x="30" y="15" width="46" height="151" />
  <path
    class="stroke tone-bad"
    d="M30 158l14 1l13 4M30 146l12 1l12 6M30 133l10 1l9 5M30 119l12 3M76 152l-12 2l-8 5M76 139l-14 4"
  />
  <Arrow from={[180, 90]} to={[224, 90]} tone="muted" />
  <path class="stroke thin dashed tone-muted" d="M270 166V16" />
  <polyline
    class="stroke thick tone-accent"
    points={points(indices(11).map((step) => [270 + 0.34 * step ** 2, 166 - 15 * step]))}
  />
  {#each [1, 2, 3, 4, 5] as floor (floor)}
    <circle class="solid tone-dead" cx={270 + 1.36 * floor ** 2} cy={166 - 30 * floor} r="7" />
  {/each}
  <Label at={[290, 150]} symbol="EI = ?" anchor="left" tone="accent" />
  <Ground y={166} from={14} to={172} />
  <Ground y={166} from={236} to={304} />
  <Label at={[92, 186]} text={t('member-stiffness.real')} bold />
  <Label at={[270, 186]} text={t('member-stiffness.model')} bold />
</Drawing>
