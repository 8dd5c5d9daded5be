<script lang="ts">
  import { Arrow, Drawing, Label, points, provideText, sample } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/limit-state.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);

  const GROUND = 140;
  const bell = (middle: number, spread: number, x: number): number =>
    96 * Math.exp(-(((x - middle) / spread) ** 2) / 2);
  const actions = (x: number): number => bell(104, 34, x);
  const strengths = (x: number): number => bell(262, 32, x);
  const outline = (height: (x: number) => number): string =>
    points([[6, GROUND], ...sample(6, 354, 116, (x) => GROUND - height(x)), [354, GROUND]]);
</script>

<Drawing label="limit-state.opening" height={186}>
  <polygon class="tint tone-live" points={outline(actions)} />
  <polygon class="stroke tone-live" points={outline(actions)} />
  <polygon class="tint tone-accent" points={outline(strengths)} />
  <polygon class="stroke tone-accent" points={outline(strengths)} />
  <polygon class="solid tone-bad" points={outline((x) => Math.min(actions(x), strengths(x)))} />
  <path class="stroke" d="M6 {GROUND}H354" />
  <path class="stroke thin dashed" d="M174 66V{GROUND}M196 66V{GROUND}" />
  <Label at={[104, 30]} text={t('limit-state.actions')} tone="live" bold />
  <Label at={[262, 30]} text={t('limit-state.strengths')} tone="accent" bold />
  <Label at={[170, 56]} symbol="U" />
  <Label at={[204, 56]} symbol="\Omega R_U" />
  <Arrow from={[118, 152]} to={[174, 152]} tone="live" />
  <Arrow from={[250, 152]} to={[196, 152]} tone="accent" />
  <Label at={[116, 168]} text={t('limit-state.raise')} tone="live" small />
  <Label at={[256, 168]} text={t('limit-state.reduce')} tone="accent" small />
  <path class="stroke thin tone-bad" d="M185 {GROUND}v28" />
  <Label at={[185, 177]} text={t('limit-state.overlap')} tone="bad" small />
</Drawing>
