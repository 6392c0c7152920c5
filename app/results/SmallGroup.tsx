import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { Factored } from '../components/Factored.tsx';
import { Term } from '../components/Term.tsx';
import { Tex } from '../components/Tex.tsx';

type Props = { analysis: Ok<'analyze'> };

/** The headline of a group of infinite index. */
export function InfiniteIndexSentence({ analysis: { order } }: Props): ReactNode {
  return (
    <p className="lead">
      <Tex>H</Tex>{' '}
      {order === undefined ? (
        <>
          has infinite <Term name="index" />.
        </>
      ) : (
        <>
          is finite, of order <Factored value={order} />, so it has infinite <Term name="index" />.
        </>
      )}
    </p>
  );
}

export function UnipotentSentence({ analysis: { isUnipotent, hirschLength } }: Props): ReactNode {
  if (!isUnipotent) return null;
  return (
    <>
      It is <Term name="unipotent" />, of <Term name="Hirsch length" /> {hirschLength}.{' '}
    </>
  );
}
