import type { Page } from '@playwright/test';
import { button, field } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, questionAnswer, test } from './support/lab.ts';

async function typeLine(page: Page, text: string): Promise<void> {
  await field(page, 'New line').click();
  await page.keyboard.type(text);
}

async function firstVisit(page: Page, text: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto('./');
  await expectMath(analysis(page), 'index $31$');
  await typeLine(page, text);
}

const ask = (page: Page, name: string) => page.locator(`.question-row [aria-label="${name}"]`).click();
const unfoldOne = (scope, label = 'Why') => scope.locator(`summary:text-is("${label}")`).first().click();

test('a student finds the index of Γ₁(6) and its formula, and asks about two of its cusps', async ({ page }) => {
  await firstVisit(page, 'Gamma1(6)');
  await expectMath(analysis(page), 'has index $24$ and level $6$.');
  await unfoldOne(analysis(page));
  await expectMath(analysis(page), '=6^{2}\\bigl(1-\\tfrac1{2^{2}}\\bigr)\\bigl(1-\\tfrac1{3^{2}}\\bigr)=24');

  await ask(page, 'Can K take u to v?');
  await field(page, 'Vector u').pressSequentially('1/2');
  await expectMath(questionAnswer(page), '$\\tfrac{1}{2}$ and $0$ are not equivalent');
  await field(page, 'Vector u').fill('5/6');
  await field(page, 'Vector v').pressSequentially('oo');
  await expectMath(questionAnswer(page), '$\\tfrac{5}{6}$ and $\\infty$ are equivalent');
  await unfoldOne(page, 'All orbits on primitive vectors');
  await expectMath(page.locator('.question-body'), 'has $8$ orbits');
  await expectAccessible(page);
});

test('a student learns that Γ₀(4) is not normal, and why', async ({ page }) => {
  await firstVisit(page, 'Gamma0(4)');
  await expectMath(analysis(page), 'index $6$');
  await ask(page, 'Groups around K');
  await expectMath(questionAnswer(page), 'is not normal in $\\mathrm{SL}(2,\\mathbb Z)$.');
  await unfoldOne(questionAnswer(page));
  await expectMath(questionAnswer(page), 'ghg^{-1}=\\begin{pmatrix*}[r]1&0\\\\-1&1\\end');
  await expectMath(questionAnswer(page), '$c=-1$ is not $0$ modulo $4$.');
});

test('a student learns that two matrices do not generate Γ(2), for want of −1', async ({ page }) => {
  await firstVisit(page, '[[1,2],[0,1]], [[1,0],[2,1]]');
  await expectMath(analysis(page), 'index $12$');
  await ask(page, 'Compare');
  await button(page, 'Add a second group').click();
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expectMath(comparison, '$K$ is a proper subgroup of $J$.');
  await unfoldOne(comparison);
  await expectMath(comparison, 'The matrix $-1$ is in $J$, but not in $K$.');
});

test('a student gets Γ₀(5) in SL(3,Z), and samples that follow the size of the group', async ({ page }) => {
  await firstVisit(page, 'Gamma0(5) in SL(3,Z)');
  await expectMath(analysis(page), '$K$ has index $31$ and level $5$.');
  await ask(page, 'Is g in K?');
  await unfoldOne(questionAnswer(page));
  await expectMath(questionAnswer(page), '$g_{21}=2$ is not $0$ modulo $5$');
  await field(page, 'Matrix g').pressSequentially('[1,0,0; 5,1,0; 10,0,1]');
  await expectMath(questionAnswer(page), '$g_{21}=5$ is $0$ modulo $5$; $g_{31}=10$ is $0$ modulo $5$.');
  await unfoldOne(questionAnswer(page), 'Its coset, and all the cosets');
  await expectMath(questionAnswer(page), 'lies in the coset $Kr_{1}$');

  await typeLine(page, 'Gamma0(5) in SL(2,Z)');
  await expectMath(questionAnswer(page), '$c=2$ is not $0$ modulo $5$');
  await expect(page.locator('.question-body .problem')).toHaveCount(0);
  await unfoldOne(questionAnswer(page), 'About the matrix itself');
  await expectMath(
    questionAnswer(page),
    'hyperbolic, and $z\\mapsto\\frac{az+b}{cz+d}$ fixes $\\tfrac{-1+\\sqrt{3}}{2}$',
  );
  await field(page, 'Matrix h').pressSequentially('[3,-2; -1,1]');
  await expectMath(questionAnswer(page), 'Yes, this $x$');
  await expectAccessible(page);
});

test('a student writes a matrix as a word in S and T', async ({ page }) => {
  await page.goto('./');
  await ask(page, 'g as a word');
  await field(page, 'Matrix g').pressSequentially('[0,-1; 1,3]');
  await expectMath(questionAnswer(page), '$g={S}\\allowbreak {T}^{3}$');
  await button(page, 'Clear the page').click();
  await typeLine(page, '[0,-1; 1,1]');
  await expectMath(page.locator('.lone-matrix'), 'has order $6$. It is elliptic');
  await expectMath(page.locator('.lone-matrix'), '$g={S}\\allowbreak {T}$');
});
