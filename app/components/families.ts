import type { FamilyName } from '../../engine/format.ts';
import { numberTex, tex } from './formulas.ts';

/** The symbols of the named families, as text and in TeX. */
export const FAMILIES: Record<FamilyName, { text: string; symbol: string }> = {
  Gamma: { text: 'Γ(N)', symbol: tex`\Gamma` },
  Gamma_0: { text: 'Γ₀(N)', symbol: tex`\Gamma_0` },
  Gamma_1: { text: 'Γ₁(N)', symbol: tex`\Gamma_1` },
  'Gamma^0': { text: 'Γ⁰(N)', symbol: tex`\Gamma^0` },
  'Gamma^1': { text: 'Γ¹(N)', symbol: tex`\Gamma^1` },
};

export function familyTex(name: FamilyName, level: string): string {
  return `${FAMILIES[name].symbol}(${numberTex(level)})`;
}
