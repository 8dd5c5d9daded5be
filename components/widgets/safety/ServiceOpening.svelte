<script lang="ts">
  import { Arrow, Drawing, Ground, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/cracked-section.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="cracked-section.opening" height={186}>
  <path class="infill" d="M50 14H310V96Q180 124 50 96Z" />
  <path class="courses" d="M50 14H310V96Q180 124 50 96Z" />
  <path class="stroke tone-bad" d="M96 103V84h14V64h12V44h14V26M264 103V84h-14V64h-12V44" />
  <path class="concrete" d="M50 96Q180 124 310 96V118Q180 146 50 118Z" />
  <path class="concrete" d="M30 8h20v168h-20zM310 8h20v168h-20z" />
  <path class="stroke thin dashed tone-muted" d="M50 118H310" />
  <path
    class="stroke tone-bad"
    d="M180 132v-14M158 131l1-12M202 131l-1-12M136 130l2-9M224 130l-2-9"
  />
  <path class="solid tone-live" d="M158 135q-5 8 0 9q5-1 0-9M180 137q-5 8 0 9q5-1 0-9" />
  <Arrow from={[250, 150]} to={[250, 128]} />
  <Label at={[250, 160]} text={t('cracked-section.sag')} bold />
  <Label at={[150, 160]} text={t('cracked-section.cracks')} tone="bad" bold />
  <Ground y={176} from={10} to={350} />
</Drawing>
