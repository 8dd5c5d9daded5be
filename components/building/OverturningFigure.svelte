<!-- @component A footing tipping about its toe, with the resultant beyond it. -->
<script lang="ts">
  import { Arrow, Drawing, Label } from '#components/kit/index.ts';
</script>

<Drawing label="building.figure.overturning" height={160}>
  <rect class="soil" x="0" y="124" width="360" height="30" />
  <path class="concrete" transform="rotate(8 260 124)" d="M130 36h70v66h60v22H70v-22h60z" />
  <Arrow from={[296, 50]} to={[296, 122]} tone="bad" weight={3} />
  <Label at={[296, 38]} symbol="N_U" tone="bad" bold />
</Drawing>
