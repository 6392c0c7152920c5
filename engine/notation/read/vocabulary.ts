// What other systems call things. A name that is not here is never applied silently.

type BuiltIn = 'same' | 'fraction' | 'factorial' | 'inverse' | 'transpose' | 'commutator' | 'power';
type MatrixMaker = 'identity' | 'diagonal';

function byName<Meaning extends string>(spellings: Record<Meaning, string>): ReadonlyMap<string, Meaning> {
  const meanings = Object.keys(spellings) as Meaning[];
  return new Map(meanings.flatMap((meaning) => spellings[meaning].split(' ').map((name) => [name, meaning])));
}

/** `same` gives its first argument: `Mod(3, 5)` is 3, and the modulus is reported apart. */
export const FUNCTIONS: ReadonlyMap<string, BuiltIn | MatrixMaker> = byName({
  same: 'Mod mod ZmodnZObj ZZ Integer Int int int32 int64 float64 big BigInt sym lift MatrixForm \\num',
  fraction: 'QQ Rational Fraction',
  factorial: 'factorial Factorial',
  inverse: 'inv inverse Inverse',
  transpose: 'transpose Transpose TransposedMat mattranspose column_matrix',
  commutator: 'comm Comm commutator',
  power: 'pow Power MatrixPower matrix_power',
  identity: 'eye identity identity_matrix IdentityMat IdentityMatrix matid',
  diagonal: 'diag diagm diagonal_matrix DiagonalMat DiagonalMatrix matdiagonal',
});

/** Calls that make one matrix from its entries. */
export const MATRIX_CALL = /^(?:\\?[a-z]?mat(?:rix)?|ImmutableMatrix|(?:as)?array|[SG]L_?2_?Z)$/i;

/** Calls that make a group from its generators. */
export const GROUP_CALL = /^(?:Group(?:(?:With|By)Generators)?|Subgroup(?:NC)?|sub|Matrix_?Group)$/i;

/** Calls that make a list, or show one, and change nothing in it. */
export const LIST_CALL = /^(?:List|Set|tuple|print(?:ln)?|Display|show|disp|cat)$/i;

export const VECTOR_CALL = /^(?:vector|Vec|Col)$/i;

/** Rings, as in `ZZ[1 2; 3 4]`, and their units, as in `m * One(R)`. */
export const RING = /^(?:ZZ|QQ|Z|One|Integers|Rationals|BigInt|Int(?:32|64)?)$/;

/** Short enough to be a symbol rather than a word of a sentence. */
export function isSymbol(name: string): boolean {
  return /^\p{L}{1,2}(?:_?\d+|_[\p{L}\d_]+)?'*$/u.test(name);
}
