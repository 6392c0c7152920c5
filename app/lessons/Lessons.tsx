import type { ReactNode } from 'react';
import { Dialog } from '../components/Dialog.tsx';
import { MathText } from '../components/Tex.tsx';
import { withoutMarkup } from '../document/markup.ts';
import { openSheet } from '../document/store.ts';
import { LESSONS } from './catalog.ts';
import type { Lesson } from './tours/lesson.ts';
import { lessonSheet } from './tours/lesson.ts';

export function Lessons({ onClose }: { onClose(): void }): ReactNode {
  function open(lesson: Lesson): void {
    openSheet(lessonSheet(lesson));
    onClose();
  }
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <p className="small">
        Each is a sheet of a few pages, which you can change and share like any other. Undo brings yours back.
      </p>
      <ol className="lesson-list">
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <button type="button" onClick={() => open(lesson)}>
              <span className="visually-hidden">{withoutMarkup(lesson.title)}</span>
              <span aria-hidden="true">
                <MathText>{lesson.title}</MathText>
              </span>
            </button>
            <p className="small">
              <MathText>{lesson.summary}</MathText>
            </p>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
