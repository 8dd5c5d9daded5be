import layers from '#src/i18n/messages/actions/layers.ts';
import reduction from '#src/i18n/messages/actions/live-load-reduction.ts';
import occupancy from '#src/i18n/messages/actions/occupancy.ts';
import otherActions from '#src/i18n/messages/actions/other-actions.ts';
import snow from '#src/i18n/messages/actions/snow.ts';
import unitWeights from '#src/i18n/messages/actions/unit-weights.ts';
import wind from '#src/i18n/messages/actions/wind.ts';
import beam from '#src/i18n/messages/beams/beam.ts';
import coefficients from '#src/i18n/messages/beams/coefficients.ts';
import inputs from '#src/i18n/messages/building/inputs.ts';
import page from '#src/i18n/messages/building/page.ts';
import sections from '#src/i18n/messages/building/sections.ts';
import working from '#src/i18n/messages/building/working.ts';
import concrete from '#src/i18n/messages/concrete/common.ts';
import creep from '#src/i18n/messages/concrete/creep.ts';
import notional from '#src/i18n/messages/concrete/notional-thickness.ts';
import combinations from '#src/i18n/messages/safety/combinations.ts';
import footing from '#src/i18n/messages/safety/footing.ts';
import gravity from '#src/i18n/messages/safety/gravity-combination.ts';
import strength from '#src/i18n/messages/safety/strength-factor.ts';
import storage from '#src/i18n/messages/storage.ts';
import ductility from '#src/i18n/messages/walls/ductility.ts';
import reinforcement from '#src/i18n/messages/walls/reinforcement.ts';
import wall from '#src/i18n/messages/walls/section.ts';

/** The notebook's own texts, and those of the calculators that it uses. */
export const texts = [
  inputs,
  page,
  sections,
  working,
  storage,
  layers,
  reduction,
  occupancy,
  otherActions,
  snow,
  unitWeights,
  wind,
  beam,
  coefficients,
  concrete,
  creep,
  notional,
  combinations,
  footing,
  gravity,
  strength,
  ductility,
  reinforcement,
  wall,
];
