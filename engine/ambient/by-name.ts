import type { Ambient, AmbientName } from './ambient.ts';
import { generalLinear } from './general-linear.ts';
import { generalLinearModulo } from './general-linear-modulo.ts';
import { specialLinear } from './special-linear.ts';

/** Null for a finite ambient group without its modulus. */
export function ambientByName(name: AmbientName, n: number, modulus: bigint | null): Ambient | null {
  switch (name) {
    case 'SL(n,Z)':
      return specialLinear(n);
    case 'GL(n,Z)':
      return generalLinear(n);
    case 'GL(n,Z/m)':
      return modulus === null ? null : generalLinearModulo(n, modulus);
  }
}
