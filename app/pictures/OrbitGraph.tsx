import { type ReactNode, useState } from 'react';
import type { Action, Ok } from '../../engine/format.ts';
import { ActionGraph } from '../components/ActionGraph.tsx';
import { Figure } from '../components/Figure.tsx';
import { numberTex, rowTex } from '../components/formulas.ts';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import { hasFractions, type Reading } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { inOneLine, lineTex } from '../results/words.ts';

interface OrbitGraphProps {
  reading: Reading;
  u: string[];
  v?: string[];
  action: Action;
}

const MOST_POINTS = 150;

function caption({ modulus, points, target, path }: Ok<'orbitGraph'>, reading: Reading, action: Action): string {
  const { names, kind } = reading;
  const basis = hasFractions(reading) ? ' in the basis that clears the fractions' : '';
  const scaling = kind === 'finite' ? '' : `, divided by its gcd${basis},`;
  const size = points.length === 1 ? 'a single point' : `${points.length} points`;
  const orbit = `The orbit of $u$${scaling} modulo $${numberTex(modulus)}$: ${size}.`;
  if (!target) return orbit;
  if (!path) return `${orbit} The residue $${rowTex(target)}$ of $v$ is not among them.`;
  if (path.length === 0) return `${orbit} Here $u$ and $v$ have the same residue.`;
  const steps = path.map(({ generator }): [number, string] => [generator + 1, '1']);
  const line = action === 'row' ? steps : steps.toReversed();
  const word = lineTex(inOneLine([line], names.length, line.length) ?? line, names);
  return `${orbit} The bold path shows that $${action === 'row' ? `u\\cdot ${word}` : `${word}\\cdot u`}\\equiv v$.`;
}

function marks({ path }: Ok<'orbitGraph'>): { point: number; label: string }[] {
  return [{ point: 0, label: 'u' }, ...(path ? [{ point: path.at(-1)?.point ?? 0, label: 'v' }] : [])];
}

/** The orbit of u modulo a small number, with a path to v if there is one. */
export function OrbitGraph({ reading, u, v, action }: OrbitGraphProps): ReactNode {
  const { group, names } = reading;
  const [modulus, setModulus] = useState('');
  const state = useJob({ op: 'orbitGraph', group, u, v, action, modulus: modulus || undefined, limit: MOST_POINTS });
  return (
    <>
      <label className="row small">
        Draw it modulo
        <input
          inputMode="numeric"
          size={4}
          value={modulus}
          placeholder={state.answer?.modulus}
          onChange={(event) => setModulus(event.target.value.replace(/\D/g, ''))}
        />
      </label>
      <Answer state={state} quiet>
        {(orbit) => (
          <Figure name="orbit" caption={<MathText>{caption(orbit, reading, action)}</MathText>}>
            <ActionGraph
              images={orbit.images}
              generatorNames={names}
              pointLabels={orbit.points.map((point) => point.join(','))}
              marked={marks(orbit)}
              path={orbit.path}
              description={`The orbit of u modulo ${orbit.modulus}, with ${orbit.points.length} points.`}
            />
          </Figure>
        )}
      </Answer>
    </>
  );
}
