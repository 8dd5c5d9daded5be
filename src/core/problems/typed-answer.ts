import { message, type Message } from '../calc/message.ts';
import { parseNumber, readingsOf } from '../calc/parse-number.ts';
import { MAX_TYPED_LENGTH, withoutInvisibles } from '../calc/typed-text.ts';
import { fromSystem, tidy, unitLabel, type Unit, type UnitSystem } from '../calc/units.ts';
import { isSameKind, parseUnit, type Measure } from './typed-unit.ts';

/** Every unit holds one of these. */
const UNIT_LIKE = /[\p{L}%٪‰؉°]/u;

type Reading = { value: number } | { fault: Message };

function finite(value: number): Reading {
  return Number.isFinite(value) ? { value } : { fault: message('answer.invalid') };
}

/** Cuts text into a number and its unit, which right-to-left typing may put first. */
function split(text: string): { number: string; measure?: Measure } {
  if (readingsOf(text).length) return { number: text };
  for (let at = 1; at < text.length; at++) {
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    // The 1 of 0.0021/m belongs to the number, and the 2 of `kN/m2 5` to the unit.
    const orders = [
      ...(/^\d/.test(tail) ? [] : [[head, tail]]),
      ...(/^\s/.test(tail) ? [[tail, head]] : []),
    ];
    for (const [number = '', unit = ''] of orders) {
      const measure = UNIT_LIKE.test(unit) && parseUnit(unit);
      if (measure && readingsOf(number).length) return { number, measure };
    }
  }
  return { number: text };
}

/**
 * An answer's value in `unit`, or why it cannot be read. It may follow a symbol and `=`, and may
 * carry any unit of the same kind. A bare number is in the unit that `system` shows.
 */
export function readAnswer(text: string, unit: Unit, system: UnitSystem = 'si'): Reading {
  if (text.length > MAX_TYPED_LENGTH) return { fault: message('answer.invalid') };
  const visible = withoutInvisibles(text).trim();
  if (!visible) return { fault: message('answer.empty') };
  const { number, measure } = split(visible.replace(/^.*[=≈]\s*/, ''));
  const parsed = parseNumber(number);
  if ('error' in parsed) {
    const [one, other] = readingsOf(number).map(String);
    return {
      fault: one && other ? message('answer.ambiguous', { one, other }) : message('answer.invalid'),
    };
  }
  if (!measure) return finite(fromSystem(parsed.value, unit, system));
  const wanted = parseUnit(unitLabel(unit, 'si'));
  if (wanted && isSameKind(measure, wanted)) {
    return finite(tidy(parsed.value * (measure.size / wanted.size)));
  }
  return {
    fault: unit
      ? message('answer.wrongUnit', { unit: unitLabel(unit, system) })
      : message('answer.noUnit'),
  };
}
