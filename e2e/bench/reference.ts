import { referenceCases } from '../../engine/testing/reference/cases.ts';
import { measure } from './in-process.ts';
import { printHeader, printRow } from './report.ts';

const SUITES = [
  { title: 'Table 1', file: 'index', ids: /^table1/, options: {} },
  { title: 'Table 1, proved', file: 'index', ids: /^table1/, options: { verify: true } },
  { title: 'Normalizers', file: 'index', ids: /^table1\/(beta|rho)/, options: { op: 'normalizer' } },
  { title: 'Table 2, 20 generators', file: 'orbits', ids: /^table2/, options: { limit: 20 } },
  { title: 'Whole stabilizers', file: 'orbits', ids: /beta_-2\/1,0,0/, options: {} },
  { title: 'Closures', file: 'levels', ids: /^closure/, options: { proofMs: 0 } },
  { title: 'Proofs of finite index', file: 'levels', ids: /^closure\/(beta|rho)/, options: { proofMs: 2000 } },
  { title: 'Large primes and sizes', file: 'large', ids: /./, options: {} },
];

export function benchReference(): void {
  for (const { title, file, ids, options } of SUITES) {
    printHeader(title, ['Case', 'Cold ms', 'Warm ms', 'Peak MB', 'Outcome', 'Detail']);
    for (const { id, job } of referenceCases(file)) {
      if (!ids.test(id)) continue;
      const { coldMs, warmMs, peakMb, verdict, detail } = measure({ ...job, ...options });
      printRow([id, coldMs, warmMs, peakMb, verdict, detail]);
    }
  }
}
