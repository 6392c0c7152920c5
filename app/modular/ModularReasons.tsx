import type { ReactNode } from 'react';
import { gammaTex, groupedTex, matrixTex, numberTex, specialLinearTex, tex } from '../components/formulas.ts';
import { MathText, Tex } from '../components/Tex.tsx';
import type { ViewProps } from '../reading/reading.ts';
import { FamilyIndex } from '../results/AnalysisReasons.tsx';
import type { AnalysisProps } from '../results/CongruenceAnalysis.tsx';
import { familyIndexReason } from '../results/family-index.ts';
import { countedTex, PSL2, S_AND_T, SL2, widthSumTex } from './phrases.ts';

type Analysis = AnalysisProps['analysis'];

const FOLDING = `The matrices ${S_AND_T} generate $${SL2}$. Write each generator of $H$ as a word in them, draw the words as loops at one point, and fold together whatever must be the same coset.`;

function indexReason({ reading: { group, modulus }, analysis }: AnalysisProps): string {
  const { index = '', imageOrder, ambientOrder, level } = analysis;
  if (index === '1' && !group.generators) return `Every matrix of $${SL2}$ lies in $H$.`;
  if (group.permutations)
    return `The cosets of the stabilizer of a point match the ${countedTex(index, 'point')} that $S$ and $T$ permute.`;
  if (modulus !== undefined && imageOrder && ambientOrder) {
    return `$H$ contains $${gammaTex(modulus)}$, so its index is that of its image in $${specialLinearTex(2, modulus)}$, which is $${groupedTex(ambientOrder)}/${groupedTex(imageOrder)}=${groupedTex(index)}$.`;
  }
  if (group.text !== undefined) {
    return level === undefined
      ? `The coset graph of $H$ was built from its description. It has ${countedTex(index, 'coset')}.`
      : `$H$ contains $${gammaTex(level)}$, so its index is that of its image in the finite group $${specialLinearTex(2, level)}$. That image has ${countedTex(index, 'coset')}.`;
  }
  return `${FOLDING} Here the graph closes up, with ${countedTex(index, 'coset')}.`;
}

function signReason({ containsMinusOne, projectiveIndex = '' }: Analysis): string {
  const cosets = containsMinusOne
    ? 'lie in one coset, so nothing changes'
    : 'lie in different cosets, so the cosets merge in pairs';
  return `In $${PSL2}$, which is what acts on the half-plane, $g$ and $-g$ are the same. Here they ${cosets}: there are $\\mu=${groupedTex(projectiveIndex)}$.`;
}

function NonCongruence({ analysis: { nonCongruence, containsMinusOne } }: Pick<AnalysisProps, 'analysis'>): ReactNode {
  if (!nonCongruence) return null;
  const { modulus, witness } = nonCongruence;
  const rule = containsMinusOne ? 'the least common multiple' : 'twice the least common multiple';
  return (
    <p>
      <b>Not congruence.</b>{' '}
      <MathText>
        {tex`By Wohlfahrt’s theorem, if $H$ contained any $\Gamma(m)$, it would contain $${gammaTex(modulus)}$: that is ${rule} of its cusp widths. But`}
      </MathText>
      <Tex display>{tex`${matrixTex(witness)}\equiv 1\pmod{${numberTex(modulus)}}`}</Tex>
      <MathText>
        {tex`is not in $H$. Modulo every $m$, the group $H$ passes for its closure, which is larger. For $n\ge3$ every subgroup of finite index in $\mathrm{SL}(n,\mathbb Z)$ contains some $\Gamma(m)$ (Bass, Lazard and Serre; Mennicke).`}
      </MathText>
    </p>
  );
}

function levelReason({ level = '', containsMinusOne }: Analysis): string {
  const rule = containsMinusOne ? '' : ', or possibly twice that when $-1$ is missing';
  return `$H$ contains $${gammaTex(level)}$, and no $\\Gamma(r)$ with a smaller $r$. The level of a congruence subgroup is always the least common multiple of its cusp widths${rule}.`;
}

function Surface({ analysis }: Pick<AnalysisProps, 'analysis'>): ReactNode {
  const { projectiveIndex = '', cuspCount, cuspWidths, irregularCusps, ellipticPoints, genus } = analysis;
  if (!cuspCount || !ellipticPoints || !genus) return null;
  const [mu, two, three, cusps] = [projectiveIndex, ...ellipticPoints, cuspCount].map(groupedTex);
  const widths = cuspWidths ? `, and their lengths are its widths: $\\mu=${widthSumTex(cuspWidths)}$` : '';
  const irregular =
    irregularCusps && irregularCusps !== '0'
      ? ` There ${irregularCusps === '1' ? 'is' : 'are'} ${countedTex(irregularCusps, 'irregular cusp')}.`
      : '';
  return (
    <p>
      <b>The surface.</b>{' '}
      <MathText>
        {tex`On these $\mu$ cosets, the cycles of $T$ are the cusps of $H$${widths}.${irregular} The cosets that $S$ and $ST$ fix are the elliptic points of order 2 and 3. Euler’s formula then gives the genus:`}
      </MathText>
      <Tex
        display
      >{tex`1+\dfrac{${mu}}{12}-\dfrac{${two}}4-\dfrac{${three}}3-\dfrac{${cusps}}2=${groupedTex(genus)}.`}</Tex>
    </p>
  );
}

function Reason({ title, children }: { title: string; children: string }): ReactNode {
  return (
    <p>
      <b>{title}.</b> <MathText>{children}</MathText>
    </p>
  );
}

export function ModularReasons({ reading, analysis }: AnalysisProps): ReactNode {
  const formula = familyIndexReason(reading, analysis);
  return (
    <>
      {formula ? (
        <FamilyIndex title="The index" {...formula} />
      ) : (
        <Reason title="The index">{indexReason({ reading, analysis })}</Reason>
      )}
      <Reason title="The sign">{signReason(analysis)}</Reason>
      <Surface analysis={analysis} />
      {analysis.isCongruence && <Reason title="The level">{levelReason(analysis)}</Reason>}
      <NonCongruence analysis={analysis} />
    </>
  );
}

export function InfiniteIndexReasons({ reading: { names, isListed } }: ViewProps): ReactNode {
  const count = names.length;
  const bound = !isListed
    ? 'It does not close up.'
    : count < 2
      ? 'A cyclic group never closes it up.'
      : `With ${count} generators, a finite index would make it close up within $6(${count}-1)=${6 * (count - 1)}$ cosets, up to sign. It does not.`;
  return (
    <p>
      <MathText>{`${FOLDING} The result is a part of the coset graph of $H$. ${bound} This is a proof: for $n=2$ the question can always be decided.`}</MathText>
    </p>
  );
}
