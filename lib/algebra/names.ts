/** Greek letters by their spelt-out names. `pi` is the number, never a symbol. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    epsilon: 'ε',
    zeta: 'ζ',
    eta: 'η',
    theta: 'θ',
    kappa: 'κ',
    lambda: 'λ',
    mu: 'μ',
    nu: 'ν',
    xi: 'ξ',
    rho: 'ρ',
    sigma: 'σ',
    tau: 'τ',
    phi: 'φ',
    chi: 'χ',
    psi: 'ψ',
    omega: 'ω',
    ell: 'ℓ',
    Gamma: 'Γ',
    Delta: 'Δ',
    Theta: 'Θ',
    Lambda: 'Λ',
    Phi: 'Φ',
    Omega: 'Ω',
  }),
);

const SPELT_OUT = new Map([...GREEK].map(([name, letter]) => [letter, name]));

export interface NameParts {
  /** Latin letters, or the spelt-out name of a Greek one. */
  readonly stem: string;
  readonly subscript: string;
}

export function spellOut(text: string): string {
  return /\W/.test(text) ? text.replace(/\W/gu, (letter) => SPELT_OUT.get(letter) ?? letter) : text;
}

/** `M0`, `R_A`, `w_max` and the plastic moment `Mp` have subscripts; `EI` and `alpha` have none. */
export function splitName(name: string): NameParts {
  const found = name === 'Mp' ? 1 : name.search(/[_\d]/);
  const cut = found < 0 ? name.length : found;
  return {
    stem: spellOut(name.slice(0, cut)),
    subscript: spellOut(name.slice(cut)).replaceAll('_', ''),
  };
}

/** The same for every spelling of a name: `R_A` and `RA`, `θ1` and `theta_1`. */
export function bareName(name: string): string {
  return spellOut(name).replaceAll('_', '');
}
