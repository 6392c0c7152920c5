import { readFileSync } from 'node:fs';

/** Jobs with their answers, from the paper's tables, GAP's permutation groups, the authors' routines and closed formulas. */
export const referenceCases = (name) =>
  readFileSync(`engine/testing/reference/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const asJson = (value) => JSON.parse(JSON.stringify(value, (_, x) => (typeof x === 'bigint' ? String(x) : x)));
