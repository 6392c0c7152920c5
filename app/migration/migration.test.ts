import { expect, test } from 'vitest';
import { createSession } from '../../engine/jobs/run-job.ts';
import { decodePermalink } from '../document/permalink.ts';
import { readSavedFile } from '../document/saved-file.ts';
import { readingJob, readPage } from '../reading/read-page.ts';
import { sheetOfOld } from './old-sheet.ts';

const { run } = createSession();
const migrate = (old) => sheetOfOld(old, async (job) => run(job));
const opened = (link) => decodePermalink(`${link}&version=1`, migrate);

/** The index of each group on the open page. */
function indices({ pages, at }) {
  const page = pages[at - 1];
  const { lines, groups, fields } = readPage(page.lines, run(readingJob(page)));
  expect(lines.filter(({ kind }) => kind === 'fault')).toEqual([]);
  expect(Object.values(fields).filter(({ problem }) => problem)).toEqual([]);
  return groups.map(({ group }) => run({ op: 'analyze', group }).index).join(' ');
}

const BETA = 'g=x:-2,1,1;0,-1,-2;1,0,1&g=y:-1,0,0;-1,1,1;-1,0,-1&g=z:0,0,1;1,0,1;0,1,0';

// Links that were handed out. Never change one: add new ones.
test.each([
  [BETA, '133'],
  [`${BETA}&modulus=11&question=member&matrix=x*y%5E-2`, '133'],
  ['g=a:1,2,0;0,1,0;0,0,1&g=b:0,1,0;0,0,1;1,0,0&modulus=8&question=normal&picture=divisors', '7168'],
  ['g=%3Cb%3E:1,1+%2B+1;0,1&g=H:1,0;2,1&g=n:1,0;0,1', '12'],
  ['entry=text&text=a+%3D+%5B%5B1%2C1%5D%2C%5B0%2C1%5D%5D+mod+7%0Ab+%3D+%5B%5B1%2C0%5D%2C%5B4%2C1%5D%5D', '12'],
  ['entry=text&text=t12(1),+t23(1),+t32(1)&modulus=3&matrix=a*c', '26'],
  ['entry=text&text=t12(2),+t21(2)&n=2', '12'],
  ['entry=text&text=[1,1/2;0,1],+[1,0;2,1]', '1'],
  ['n=4&modulus=3', '12130560'],
  ['entry=family&family=Gamma_1&level=23&n=2&picture=disc', '528'],
  ['entry=family&family=Gamma^1&level=2%2B3', '24'],
  ['entry=family&level=14&n=2&question=compare&otherFamily=Gamma%5E0&otherModulus=9', '24 12'],
  [`${BETA}&question=compare&otherModulus=2`, '133 168'],
  [`${BETA}&question=compare&other=x*y,+y,+z&otherModulus=11`, '133 133'],
  ['entry=permutations&n=2&s=(1+2)(3+4)&t=(2+3+4)&picture=cosets', '4'],
  ['entry=permutations&s=[2,1,3]&t=1+3+2', '3'],
  ['entry=permutations', '1'],
  ['g=a:2,0,0;0,1,0;0,0,1&g=b:1,1,0;0,1,0;0,0,1&modulus=5&ambient=GL', '74400'],
  ['g=a:1,1;0,1&modulus=3&ambient=GL&question=compare&other=-I', '16 24'],
  ['n=2&modulus=3&ambient=GL', '48'],
  [
    'view=table&tableText=%5B1%2CT%2C0%3B0%2C1%2C0%3B0%2C0%2C1%5D%2C+%5B0%2C1%2C0%3B0%2C0%2C1%3B1%2C0%2C0%5D&tableModulus=T%5E2&tableRange=T+%3D+2..3',
    '1792',
  ],
  ['view=table&tableText=n+=+3%0AI&tableModulus=m&tableRange=m+=+2..12', '168'],
  ['view=table&tableText=x+=+[1,+m;+0,+1]+mod+7%0Ay+=+[1,+0;+m,+1]&tableRange=m+=+2,3', '12'],
])('%s keeps its meaning', async (link, expected) => {
  expect(indices(await opened(link))).toBe(expected);
});

test('a step of a lesson keeps its group, in its place in the lesson', async () => {
  const sheet = await opened('modulus=3&picture=divisors&lesson=reduction&step=2');
  expect(sheet).toMatchObject({
    at: 3,
    pages: { length: 5, 2: { heading: 'One prime at a time', picture: 'divisors' } },
  });
  expect(indices(sheet)).toBe('5616');
});

test('a file keeps its view, its seed and its plain words', async () => {
  const old = {
    format: 'congruence-lab',
    version: 1,
    modulus: '2',
    view: 'present',
    seed: 7,
    title: '$5 or $6',
    action: 'row',
  };
  const sheet = await readSavedFile(JSON.stringify(old), migrate);
  expect(sheet).toMatchObject({
    view: 'present',
    seed: 7,
    title: '\\$5 or \\$6',
    pages: [{ inputs: { action: 'row' } }],
  });
  expect(indices(sheet)).toBe('168');
});
