import { formatNumber } from '#core/calc/format.ts';
import { toSystem, type UnitSystem } from '#core/calc/units.ts';
import { inDrawing } from '#src/i18n/bidi.ts';
import { dot, line, plot, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { Markish, ScaleOptions } from '@observablehq/plot';
import { BOX_OPACITY, FRAME, strokeOf, type Axis, type Mark, type Point } from './spec.ts';

export interface ChartInput {
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: readonly Mark[];
  readonly height: number;
  readonly system: UnitSystem;
}

const SIDES = {
  left: { dx: -8, textAnchor: 'end' },
  right: { dx: 8, textAnchor: 'start' },
  above: { dy: -12 },
  below: { dy: 13 },
} as const;

function toMark(mark: Mark, convert: (point: Point) => [number, number]): Markish {
  const colour = `var(--${mark.tone ?? 'accent'})`;
  switch (mark.kind) {
    case 'line':
      return line(mark.points.map(convert), {
        stroke: colour,
        ...strokeOf(mark),
      });
    case 'region':
      return line(mark.points.map(convert), {
        fill: colour,
        fillOpacity: 0.16,
        curve: 'linear-closed',
      });
    case 'dots':
      return dot(mark.points.map(convert), {
        r: mark.hollow ? 3.5 : 4.5,
        fill: mark.hollow ? 'var(--card)' : colour,
        stroke: mark.hollow ? colour : 'var(--card)',
      });
    case 'rule': {
      const [x, y] = convert([mark.x ?? 0, mark.y ?? 0]);
      const style = { stroke: colour, ...strokeOf(mark) };
      return mark.x === undefined ? ruleY([y], style) : ruleX([x], style);
    }
    case 'boxes':
      return rect(
        mark.boxes.map((corners) => corners.flatMap(convert)),
        {
          x1: '0',
          y1: '1',
          x2: '2',
          y2: '3',
          fill: colour,
          fillOpacity: mark.opacity ?? BOX_OPACITY,
        },
      );
    case 'note':
      return text([convert(mark.at)], {
        text: () => inDrawing(mark.text),
        fill: colour,
        stroke: 'var(--card)',
        strokeWidth: 3,
        ...SIDES[mark.side ?? 'above'],
      });
  }
}

function toScale({ domain, unit, log, ticks }: Axis, system: UnitSystem): ScaleOptions {
  const convert = (value: number): number => toSystem(value, unit, system);
  return {
    type: log ? 'log' : 'linear',
    domain: domain.map(convert),
    ticks: ticks?.map(convert) ?? 5,
    tickFormat: (value: number) => formatNumber(value),
    tickSize: 3,
    label: null,
    grid: true,
  };
}

export function renderChart(
  { x, y, marks, height, system }: ChartInput,
  document: Document,
): string {
  const convert = (point: Point): [number, number] => [
    toSystem(point[0], x.unit, system),
    toSystem(point[1], y.unit, system),
  ];
  const svg = plot({
    document,
    className: 'plot',
    width: FRAME.width,
    height,
    marginLeft: FRAME.left,
    marginRight: FRAME.right,
    marginTop: FRAME.top,
    marginBottom: FRAME.bottom,
    x: toScale(x, system),
    y: toScale(y, system),
    marks: marks.map((mark) => toMark(mark, convert)),
  });
  // The page's style sheet styles charts, and the chart's own caption describes it.
  svg.querySelector('style')?.remove();
  svg.setAttribute('aria-hidden', 'true');
  return svg.outerHTML;
}
