import { listOf, scalarOf, type Expression, type FunctionName, type Values } from './expression.ts';
import { numberTex } from './format.ts';

/** How tightly a piece holds together, which decides when it needs brackets. */
const SUM = 1;
const PRODUCT = 2;
const FRACTION = 3;
const ATOM = 4;

interface Piece {
  readonly tex: string;
  readonly binding: number;
}

/** How names are written: as symbols, or as the numbers put in. */
interface Notation {
  name(name: string): Piece;
  sum(name: string): Piece;
  times(left: Expression, right: Piece): string;
}

/** A sum of more terms than this shows its first and last few. */
const LONGEST_SUM = 10;

/** Plain brackets can break across lines; stretchy ones are kept for tall contents. */
function bracket(tex: string): string {
  return /\\d?frac|\\sum/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;
}

function atLeast(binding: number, piece: Piece): string {
  return piece.binding < binding ? bracket(piece.tex) : piece.tex;
}

/** Anything after an operator is also bracketed if it starts with a minus sign. */
function operand(binding: number, piece: Piece): string {
  return piece.tex.startsWith('-') ? bracket(piece.tex) : atLeast(binding, piece);
}

function numberPiece(value: number): Piece {
  const tex = numberTex(value);
  if (value < 0) return { tex: `(${tex})`, binding: ATOM };
  return { tex, binding: tex.includes('^') ? PRODUCT : ATOM };
}

function callTex(name: FunctionName, args: string): string {
  if (name === 'sqrt') return `\\sqrt{${args}}`;
  if (name === 'abs') return `\\left|${args}\\right|`;
  if (name === 'ceil') return `\\left\\lceil ${args}\\right\\rceil`;
  return `\\${name}${bracket(args)}`;
}

function write(expression: Expression, notation: Notation): Piece {
  switch (expression.type) {
    case 'number':
      return numberPiece(expression.value);
    case 'pi':
      return { tex: '\\pi', binding: ATOM };
    case 'name':
    case 'sum':
      return notation[expression.type](expression.name);
    case 'negate':
      return { tex: `-${operand(PRODUCT, write(expression.operand, notation))}`, binding: PRODUCT };
    case 'call': {
      const args = expression.args.map((arg) => write(arg, notation).tex).join(',\\; ');
      return { tex: callTex(expression.name, args), binding: FRACTION };
    }
  }
  const left = write(expression.left, notation);
  const right = write(expression.right, notation);
  switch (expression.operator) {
    case '+': {
      // A symbol that starts with ± brings its own sign.
      const plus = right.tex.startsWith('\\pm') ? '' : '+ ';
      return { tex: `${left.tex} ${plus}${operand(SUM, right)}`, binding: SUM };
    }
    case '-':
      return { tex: `${left.tex} - ${operand(PRODUCT, right)}`, binding: SUM };
    case '*': {
      const factor = { ...right, tex: operand(PRODUCT, right) };
      const times = notation.times(expression.left, factor);
      return { tex: `${atLeast(PRODUCT, left)} ${times} ${factor.tex}`, binding: PRODUCT };
    }
    case '/':
      return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: FRACTION };
    case '**': {
      const base = atLeast(ATOM, left);
      return { tex: `${/['^]/.test(base) ? `{${base}}` : base}^{${right.tex}}`, binding: FRACTION };
    }
  }
}

/** The expression in symbols: `2.5 \, (1 - …)`. */
export function symbolicTex(expression: Expression, symbolOf: (name: string) => string): string {
  return write(expression, {
    name: (name) => ({ tex: symbolOf(name), binding: ATOM }),
    sum: (name) => ({ tex: `\\sum ${symbolOf(name)}`, binding: SUM }),
    times(left, right) {
      if (/^(\\frac\{)?\d/.test(right.tex)) return '\\times';
      return left.type === 'number' ? '\\,' : '\\cdot';
    },
  }).tex;
}

/** The expression with its numbers put in. Negative ones are bracketed. */
export function substitutedTex(expression: Expression, values: Values): string {
  return write(expression, {
    name: (name) => numberPiece(scalarOf(values, name)),
    sum(name) {
      const terms = listOf(values, name).map((term) => numberPiece(term).tex);
      if (terms.length > LONGEST_SUM)
        terms.splice(LONGEST_SUM - 3, terms.length - LONGEST_SUM + 1, '\\cdots');
      return { tex: terms.join(' + ') || '0', binding: SUM };
    },
    times: () => '\\times',
  }).tex;
}
