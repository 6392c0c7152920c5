import type { FamilyName } from '../../engine/format.ts';
import { numberTex, tex } from '../components/formulas.ts';

/** The named families in SL(2,Z): their symbol, as text and in TeX, and the shape of their matrices modulo N. */
export const FAMILIES: Record<FamilyName, { text: string; symbol: string; shape: string }> = {
  Gamma: { text: 'Γ(N)', symbol: tex`\Gamma`, shape: tex`1&0\\0&1` },
  Gamma_0: { text: 'Γ₀(N)', symbol: tex`\Gamma_0`, shape: tex`*&*\\0&*` },
  Gamma_1: { text: 'Γ₁(N)', symbol: tex`\Gamma_1`, shape: tex`1&*\\0&1` },
  'Gamma^0': { text: 'Γ⁰(N)', symbol: tex`\Gamma^0`, shape: tex`*&0\\ *&*` },
  'Gamma^1': { text: 'Γ¹(N)', symbol: tex`\Gamma^1`, shape: tex`1&0\\ *&1` },
};

export function familyTex(name: FamilyName, level: string): string {
  return `${FAMILIES[name].symbol}(${numberTex(level)})`;
}
