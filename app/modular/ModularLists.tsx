import { type ReactNode, useState } from 'react';
import type { Ok } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { groupedTex, tex } from '../components/formulas.ts';
import { Numbered } from '../components/Numbered.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import type { Pages } from '../components/use-pages.tsx';
import { usePages } from '../components/use-pages.tsx';
import { TakeAway } from '../export/TakeAway.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { countedTex, cuspTex, SL2 } from './phrases.ts';

const PAGE_LENGTH = 12;
/** A longer list may never reach its end. */
const LONGEST_FULL_LIST = 100_000;

interface ModularListsProps extends ViewProps {
  /** Missing while the group is being analyzed. The lists then wait. */
  analysis: Ok<'analyze'> | undefined;
}

type ListProps = ModularListsProps & Pages;

function generatorsSentence({ generatorCount, containsMinusOne, ellipticPoints }: Partial<Ok<'analyze'>>): string {
  if (generatorCount === undefined || !ellipticPoints || Number(generatorCount) > LONGEST_FULL_LIST) {
    const needed = generatorCount === undefined ? 'a great many generators' : countedTex(generatorCount, 'generator');
    return `$H$ needs ${needed}, too many to list. Here are some independent elements.`;
  }
  const count = countedTex(generatorCount, 'generator');
  if (ellipticPoints.some((points) => points !== '0')) {
    const relations = containsMinusOne ? ', and that a power of each is $-1$, which commutes with everything' : '';
    return `$H$ has ${count}, among them one of finite order for each elliptic point. The only relations are those orders${relations}.`;
  }
  return containsMinusOne
    ? `$H$ has ${count}. The last is $-1$, and the others generate a free group.`
    : `$H$ is a free group on ${count}.`;
}

function Generators({ reading: { group }, analysis, offset, pager }: ListProps): ReactNode {
  const job = { op: 'independentGenerators', group, offset, limit: PAGE_LENGTH } as const;
  const state = useJob(analysis && job);
  return (
    <Answer state={state} quiet>
      {(answer) => (
        <>
          <p>
            <MathText>{generatorsSentence(analysis ?? {})}</MathText>
          </p>
          <Numbered matrices={answer.generators} letter="x" offset={offset} />
          {pager(answer.generators.length, analysis?.generatorCount, answer.more)}
          <TakeAway job={job} answer={answer} />
        </>
      )}
    </Answer>
  );
}

function Representatives({ reading: { group }, analysis, offset, pager }: ListProps): ReactNode {
  const job = { op: 'cosetRepresentatives', group, offset, limit: PAGE_LENGTH } as const;
  const state = useJob(analysis && job);
  const order = analysis?.containsMinusOne ? '' : ', and then their negatives';
  return (
    <Answer state={state} quiet>
      {(answer) => (
        <>
          <p>
            <MathText>{`Each matrix of $${SL2}$ lies in exactly one coset $Hg_k$. These are the matrices of the tiles${order}.`}</MathText>
          </p>
          <Numbered matrices={answer.representatives} letter="g" offset={offset} />
          {pager(answer.representatives.length, answer.count)}
          <TakeAway job={job} answer={answer} />
        </>
      )}
    </Answer>
  );
}

function Cusps({ reading: { group }, analysis, offset, pager }: ListProps): ReactNode {
  const state = useJob(analysis && { op: 'cusps', group, offset, limit: PAGE_LENGTH });
  const regularity = analysis?.containsMinusOne
    ? 'As $-1$ lies in $H$, every cusp is regular.'
    : tex`It is regular if $H$ contains $gT^wg^{-1}$, and irregular if it contains $-gT^wg^{-1}$.`;
  return (
    <Answer state={state} quiet>
      {({ cusps, count }) => (
        <>
          <p>
            <MathText>{tex`The width of the cusp $g\infty$ is the least $w>0$ with $\pm gT^wg^{-1}$ in $H$. ${regularity}`}</MathText>
          </p>
          <table>
            <thead>
              <tr>
                <th>Cusp</th>
                <th>Width</th>
                <th>Kind</th>
              </tr>
            </thead>
            <tbody>
              {cusps.map(({ point, width, regular }) => (
                <tr key={point.join()}>
                  <td>
                    <Tex>{cuspTex(point)}</Tex>
                  </td>
                  <td>
                    <Tex>{groupedTex(width)}</Tex>
                  </td>
                  <td>{regular ? 'regular' : 'irregular'}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {pager(cusps.length, count)}
        </>
      )}
    </Answer>
  );
}

const LISTS = { generators: Generators, cusps: Cusps, cosets: Representatives };
type ListName = keyof typeof LISTS;

const OPTIONS = [
  { value: 'generators', label: 'Independent generators' },
  { value: 'cusps', label: 'Cusps' },
  { value: 'cosets', label: 'Coset representatives' },
] as const;

/** The long lists of a group of finite index. Each page is a job. */
export function ModularLists({ reading, analysis }: ModularListsProps): ReactNode {
  const [name, setName] = useState<ListName>('generators');
  const pages = usePages(name, PAGE_LENGTH, reading.group);
  const List = LISTS[name];
  return (
    <div className="modular-lists">
      <div className="pictures-bar">
        <h3 className="label">Lists</h3>
        <Choice label="List" value={name} options={OPTIONS} onChange={setName} />
      </div>
      <List reading={reading} analysis={analysis} {...pages} />
    </div>
  );
}
