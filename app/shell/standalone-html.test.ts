import fc from 'fast-check';
import { expect, it } from 'vitest';
import { carriedJson, standaloneHtml, withCarriedJson } from './standalone-html.ts';

const EMPTY = standaloneHtml(['<style></style>']);
const PIECES = ['</script>', '</SCRIPT ', '<!--', '<script>', '$&', "$'", '$1', '\\', '"', '\r\n', '\0', '\uD800', 'Γ'];

it('carries any text unchanged, and adds no markup to the file', () => {
  const texts = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.string())).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(texts, texts, (first, second) => {
      const html = withCarriedJson(withCarriedJson(EMPTY, JSON.stringify(first)), JSON.stringify(second));
      expect(JSON.parse(String(carriedJson(html)))).toBe(second);
      expect(html.split('<').length).toBe(EMPTY.split('<').length);
    }),
  );
});

it('tells a file without a sheet from another page', () => {
  expect([carriedJson(EMPTY), carriedJson('<!doctype html><p>Not found')]).toEqual(['', undefined]);
});
