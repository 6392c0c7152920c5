import { type ComponentType, memo, type ReactNode, useMemo } from 'react';
import { AfterFirstFrame } from '../components/AfterFirstFrame.tsx';
import { Section } from '../components/Section.tsx';
import { GroupNames } from '../components/Tex.tsx';
import { Veil } from '../components/Veil.tsx';
import { GeneratedAnalysis } from '../discovery/GeneratedAnalysis.tsx';
import { ModulusRemark } from '../discovery/ModulusRemark.tsx';
import { useAnswersHidden, usePageField } from '../document/store.ts';
import { ModularAnalysis } from '../modular/ModularAnalysis.tsx';
import { Pictures } from '../pictures/Pictures.tsx';
import { hasFractions, type Reading, type ViewProps } from '../reading/reading.ts';
import { ShownGroup } from '../reading/use-reading.ts';
import { CongruenceAnalysis } from '../results/CongruenceAnalysis.tsx';
import { ChangeOfBasis, ClosurePictures, ModularPictures } from './lazy-views.ts';
import { Questions } from './Questions.tsx';

const VIEWS: Record<Reading['kind'], Record<'Analysis' | 'Drawings', ComponentType<ViewProps>>> = {
  congruence: { Analysis: CongruenceAnalysis, Drawings: Pictures },
  finite: { Analysis: CongruenceAnalysis, Drawings: Pictures },
  generated: { Analysis: GeneratedAnalysis, Drawings: ClosurePictures },
  modular: { Analysis: ModularAnalysis, Drawings: ModularPictures },
};

interface NamedProps extends ViewProps {
  second?: Reading;
  children: ReactNode;
}

/** Gives the views the names that the page uses. Generators that are called H or K keep their names. */
export function Named({ reading, second, children }: NamedProps): ReactNode {
  const isClear = !reading.names.some((name) => /^[HK](?![a-zA-Z])/.test(name));
  const [H, K] = [reading.name, second?.name ?? 'K'];
  const names = useMemo((): Record<string, string> => (isClear ? { H, K } : {}), [isClear, H, K]);
  return (
    <GroupNames value={names}>
      <ShownGroup value={reading}>{children}</ShownGroup>
    </GroupNames>
  );
}

export function Summary({ reading }: ViewProps): ReactNode {
  const { Analysis } = VIEWS[reading.kind];
  return (
    <div className="analysis">
      <Section resetKey={reading}>
        <Veil hides="the index and the level">
          <Analysis key={reading.kind} reading={reading} />
          {hasFractions(reading) && <ChangeOfBasis reading={reading} />}
        </Veil>
      </Section>
    </div>
  );
}

export function Drawn({ reading }: ViewProps): ReactNode {
  const { Drawings } = VIEWS[reading.kind];
  return (
    <Section resetKey={reading}>
      <Veil hides="the picture">
        <Drawings reading={reading} />
      </Veil>
    </Section>
  );
}

/** Everything that is said about the group: first a sentence, then the questions, then the pictures. */
export const Answers = memo(function Answers({ reading, second }: ViewProps & { second?: Reading }): ReactNode {
  const beside = usePageField('beside') ? second : undefined;
  const isHidden = useAnswersHidden();
  const forBoth = (View: ComponentType<ViewProps>): ReactNode => (
    <div className="side-by-side">
      <div>
        <View reading={reading} />
      </div>
      {beside && (
        <div>
          <Named reading={beside}>
            <View reading={beside} />
          </Named>
        </div>
      )}
    </div>
  );
  return (
    <Named reading={reading} second={second}>
      {forBoth(Summary)}
      <AfterFirstFrame>
        <Questions reading={reading} />
        {forBoth(Drawn)}
        {reading.kind === 'congruence' && reading.n > 2 && reading.isListed && !isHidden && (
          <ModulusRemark reading={reading} />
        )}
      </AfterFirstFrame>
    </Named>
  );
});
