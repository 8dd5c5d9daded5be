<!-- @component The first page of the printed calculation note. -->
<script lang="ts">
  import { Drawing, Frame, getText, Ground, Text } from '#components/kit/index.ts';
  import { sections } from '#core/building/notebook.ts';
  import { getPage } from './context.ts';

  const { desk, form } = getPage();
  const t = getText();
  const { storeys, storeyHeight, baysX, bayX } = $derived(form.values);
  const scale = $derived(Math.min(240 / (baysX * bayX), 140 / (storeys * storeyHeight)));
  const width = $derived(baysX * bayX * scale);
  const date = new Date().toLocaleDateString(t.lang === 'ar' ? 'ar-SY-u-nu-latn' : 'en-GB', {
    dateStyle: 'long',
  });
</script>

<header class="cover">
  <p class="cover-kind"><Text of="building.cover" /></p>
  <p class="cover-name" dir="auto">{desk.entries.name || t('building.unnamed')}</p>
  <Drawing label="building.elevation" height={156}>
    <Frame
      base={[180 - width / 2, 146]}
      {width}
      height={storeys * storeyHeight * scale}
      {storeys}
      bays={baysX}
    />
    <Ground y={146} from={30} to={330} depth={6} />
  </Drawing>
  {#if desk.entries.author}<p>
      <Text of="building.author" />: <bdi>{desk.entries.author}</bdi>
    </p>{/if}
  <p>{date}</p>
  <ol>
    {#each sections as { id } (id)}<li><Text of="building.section.{id}" /></li>{/each}
  </ol>
  <p class="note"><Text of="building.coverNote" /></p>
</header>
