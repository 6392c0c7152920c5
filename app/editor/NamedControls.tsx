import type { ReactNode } from 'react';
import { LIMITS } from '../../engine/format.ts';
import { FAMILIES } from '../components/families.ts';
import { Stepper } from '../components/Stepper.tsx';
import { Tex } from '../components/Tex.tsx';
import { setLine } from '../document/edit-lines.ts';
import type { PageGroup } from '../reading/read-page.ts';

const NAMED = /^([^=]*= ?|)(Gamma(?:\^?[01])?)\((\d+)\)(?: in SL\((\d+),Z\))?$/;
const SIZES = Array.from({ length: LIMITS.dimension - 1 }, (_, i) => String(i + 2));

interface NamedControlsProps {
  text: string;
  group: PageGroup;
}

/** For a line such as `H = Gamma0(4)`: its family, its level and its size, to be changed without typing. */
export function NamedControls({ text, group: { line, name, n } }: NamedControlsProps): ReactNode {
  const [, head, family, level, size] = NAMED.exec(text) ?? [];
  if (family === undefined) return null;
  const write = (change: { family?: string; level?: string; size?: string }): void => {
    const to = { family, level, size, ...change };
    setLine(line, `${head}${to.family}(${to.level})${to.size ? ` in SL(${to.size},Z)` : ''}`);
  };
  return (
    <div className="named-controls">
      <select
        aria-label={`Family of ${name}`}
        value={family}
        onChange={({ target }) => write({ family: target.value })}
      >
        {Object.entries(FAMILIES).map(([key, symbols]) => (
          <option key={key} value={key.replace('_', '')}>
            {symbols.text}
          </option>
        ))}
      </select>

      <span>
        <Tex>N</Tex>{' '}
        <Stepper name={`the level of ${name}`} value={level} least={1n} onChange={(to) => write({ level: to })} />
      </span>
      <label>
        <Tex>n=</Tex>{' '}
        <select aria-label={`Size of ${name}`} value={n} onChange={({ target }) => write({ size: target.value })}>
          {SIZES.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      </label>
    </div>
  );
}
