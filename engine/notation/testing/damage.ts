import fc from 'fast-check';

/** Samples with a few edits, and random strings of their pieces. */
export function damagedTexts(samples: string[]) {
  const pieces = [...new Set(samples.flatMap((text) => text.match(/\\?\p{L}+|\d+|[\s\S]/gu) ?? []))];
  const scrap = fc.oneof(
    fc.constantFrom(...pieces),
    fc.constantFrom(...'[](){},;\n\t -^=1'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(4), scrap), { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        sample,
      ),
    );

  return fc.oneof(
    damaged,
    fc.array(scrap, { maxLength: 25 }).map((parts) => parts.join('')),
  );
}
