const GREEK_COMMANDS =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega ' +
  'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega';
const GREEK_LETTERS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ';

/** From a TeX command, without its backslash, to its letter. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  GREEK_COMMANDS.split(' ').map((command, i) => [command, GREEK_LETTERS[i]]),
);

/** They stop before g, which is the matrix that a question asks about. */
const DEFAULT_LETTERS = 'abcdef';

/** a, b, …, f, and then g7, g8, …. The index counts from 0. */
export function defaultName(index: number): string {
  return DEFAULT_LETTERS[index] ?? `g${index + 1}`;
}

/** Can the reader take this as a name, and so find it in a word? */
export function isPlainName(name: string): boolean {
  return /^\p{L}[\p{L}\p{M}\d_]{0,39}'{0,3}$/u.test(name);
}

/** a_1, a1 and a₁ are one name. */
export function nameKey(name: string): string {
  return /^[a-zA-Z\d]*$/.test(name) ? name : name.normalize('NFKC').replaceAll('_', '');
}

/** Keeps each wish that is not yet taken, and gives the other places unused default names. */
export function distinctNames(wishes: readonly (string | undefined)[]): string[] {
  const taken = new Set<string>();
  const claim = (name: string | undefined): string | undefined =>
    name && !taken.has(nameKey(name)) && taken.add(nameKey(name)) ? name : undefined;
  let next = 0;
  const fresh = (): string => {
    for (;;) {
      const name = claim(defaultName(next++));
      if (name) return name;
    }
  };
  return wishes.map(claim).map((name) => name ?? fresh());
}

function lettersToLatex(text: string): string {
  if (/^[A-Za-z]{2,}$/.test(text)) return `\\mathit{${text}}`;
  if (new RegExp(`[^A-Za-z\\d${GREEK_LETTERS}]`, 'u').test(text)) return `\\textit{${text}}`;
  const commands = [...GREEK.keys()];
  return text.replace(/[^A-Za-z\d]/gu, (letter) => `\\${commands[GREEK_LETTERS.indexOf(letter)]} `).trim();
}

/** A name as TeX. Only letters, digits and primes get through, so no name can act as a command. */
export function nameToLatex(name: string): string {
  const safe = name.normalize('NFKC').replace(/[^\p{L}\d_']/gu, '');
  const [, base, index] = /^([^\d_]*)(.*)$/.exec(safe.slice(0, 40).replaceAll("'", '')) ?? ['', '', ''];
  const subscript = lettersToLatex(index.replaceAll('_', ''));
  const primes = /'{0,3}$/.exec(safe.slice(-3))?.[0] ?? '';
  return `${lettersToLatex(base) || 'g'}${subscript && `_{${subscript}}`}${primes}`;
}
