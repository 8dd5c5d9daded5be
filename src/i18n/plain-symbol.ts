const COMMANDS: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  Delta: 'Δ',
  epsilon: 'ε',
  varepsilon: 'ε',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  varphi: 'φ',
  psi: 'ψ',
  Omega: 'Ω',
  ell: 'ℓ',
  pi: 'π',
  pm: '±',
  le: '≤',
  ge: '≥',
  times: '×',
  max: 'max',
  min: 'min',
};

export interface SymbolPiece {
  readonly text: string;
  readonly subscript: boolean;
}

/** A simple TeX symbol as Unicode pieces, for drawings and other places that KaTeX cannot reach. */
export function symbolPieces(tex: string): SymbolPiece[] {
  return tex
    .replace(/\\bar\{([^}]*)\}/g, '$1\u0304')
    .replace(/\\([A-Za-z]+) ?/g, (_, name: string) => COMMANDS[name] ?? '')
    .replaceAll("'", '′')
    .split(/_(\{[^}]*\}|.)/)
    .map((piece, index) => ({
      text: piece.replace(/\\[,;]|[{}\\]/g, ''),
      subscript: index % 2 === 1,
    }))
    .filter((piece) => piece.text);
}

export function plainSymbol(tex: string): string {
  return symbolPieces(tex)
    .map((piece) => piece.text)
    .join('');
}
