import { type ReactNode, useContext } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { useJob } from '../jobs/use-job.ts';
import { useLater } from '../jobs/use-later.ts';
import { hasFractions, type ViewProps } from '../reading/reading.ts';
import { OtherGroups } from '../reading/use-reading.ts';
import { goToGroup } from './go-to.ts';
import { isTypedAs, type Name, nameTex, wordsTex } from './names.ts';
import './explore.css';

const DELAY_MS = 100;
const SHORT_NAME = 8;

/** There is room for few words. The fold says the rest. */
function sentenceOf({ words, pattern, conjugator, name }: Name, isProved: boolean): string {
  const is = isProved ? '$H$ is' : '$H$ is probably';
  if (words && !conjugator) return `${is} $${wordsTex(words)}$`;
  if (words)
    return `${isProved && words.length > SHORT_NAME ? 'Conjugate' : `${is} conjugate`} to $${wordsTex(words)}$`;
  if (pattern) return `${is} ${conjugator ? 'conjugate to' : 'given by'} a pattern`;
  if (conjugator) return `$H$ ${isProved ? '' : 'probably '}has a simpler conjugate`;
  return `${is} ${name.includes(' mod ') ? 'given by congruences' : 'a named group'}`;
}

function Details({ name }: { name: Name }): ReactNode {
  const { words, pattern, conjugator } = name;
  const formula = nameTex(name);
  const symbol = words && !words.includes('∩') ? wordsTex(words) : 'G';
  const equation = conjugator ? tex`H=g^{-1}\,${symbol}\,g` : `H=${symbol}`;
  return (
    <>
      <p>
        <MathText>
          {`$${equation}$. This is checked: the ${conjugator ? 'conjugated ' : ''}generators lie in $${symbol}$, and the two indices are equal.`}
        </MathText>
      </p>
      <div className="row">
        {symbol === 'G' &&
          (formula ? (
            <Tex display>{words ? `G=${formula}` : tex`G\colon\ ${formula}`}</Tex>
          ) : (
            <span>
              <Tex>G</Tex> is <kbd>{name.name}</kbd>
            </span>
          ))}
        {conjugator && <Matrix matrix={conjugator} label="g" />}
        <span className="actions">
          <button type="button" onClick={() => goToGroup(name.name)}>
            Add <Tex spoken="the named group">{symbol}</Tex> as a line
          </button>
        </span>
      </div>
      {pattern && <p className="small">Each ∗ stands for any integer.</p>}
    </>
  );
}

interface GroupNameProps extends ViewProps {
  analysis: Ok<'analyze'>;
  /** The group with its modulus, where the line gives none. */
  group?: GroupInput;
}

/**
 * "H is conjugate to Γ⁰(5)", folded over the conjugator. Put it inside the answer, right after a Why: it
 * shares that line, so nothing moves when the name arrives.
 */
export function GroupName({ reading, analysis, group = reading.group }: GroupNameProps): ReactNode {
  const typed = useContext(OtherGroups).groups.find(({ line }) => line === reading.line)?.group ?? reading.group;
  // In SL(2,Z) the answer itself says which family H is.
  const isSaid = analysis.index === '1' || (reading.kind === 'modular' && analysis.family && !hasFractions(reading));
  const isDue = useLater(analysis.level, DELAY_MS) !== undefined && !isSaid;
  const { answer } = useJob(isDue ? { op: 'name', group } : undefined, { background: true });
  const name = answer?.name;
  return (
    <div className="group-name">
      {name && !isTypedAs(typed, name) && (
        <Why topic="name" label={<MathText>{sentenceOf(name, answer.certainty === 'proved')}</MathText>}>
          <Details name={name} />
        </Why>
      )}
    </div>
  );
}
