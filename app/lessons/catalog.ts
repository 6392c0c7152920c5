import { CONDITIONS } from './tours/conditions.ts';
import { ELEMENTARY } from './tours/elementary.ts';
import { INDEX_AND_LEVEL } from './tours/index-and-level.ts';
import type { Lesson } from './tours/lesson.ts';
import { MODULAR_GROUPS } from './tours/modular-groups.ts';
import { NORMAL } from './tours/normal.ts';
import { ORBITS } from './tours/orbits.ts';
import { REDUCTION } from './tours/reduction.ts';
import { THIN } from './tours/thin.ts';
import { TWO_AND_THREE } from './tours/two-and-three.ts';

export const LESSONS: readonly Lesson[] = [
  MODULAR_GROUPS,
  REDUCTION,
  CONDITIONS,
  INDEX_AND_LEVEL,
  ELEMENTARY,
  NORMAL,
  ORBITS,
  TWO_AND_THREE,
  THIN,
];
