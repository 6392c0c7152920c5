import type { ReactNode } from 'react';
import { Choice } from '../components/Choice.tsx';
import { lazyView } from '../components/lazy-view.ts';
import { Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { editPage, usePageField } from '../document/store.ts';
import type { ViewProps } from '../reading/reading.ts';
import './pictures.css';

const Image = lazyView(async () => (await import('./Image.tsx')).Image);

const IMAGE = { value: 'image', label: 'Modulo d' };

interface PicturePanelProps extends ViewProps {
  picture: string;
  options: readonly { value: string; label: string }[];
  children: ReactNode;
}

/** The heading and the switch above a group's pictures. Every group also has its image modulo d. */
export function PicturePanel({ reading, picture, options, children }: PicturePanelProps): ReactNode {
  const isImage = usePageField('picture') === IMAGE.value;
  return (
    <div className="pictures">
      <div className="pictures-bar">
        <h3 className="label">Pictures</h3>
        <Choice
          label="Picture"
          value={isImage ? IMAGE.value : picture}
          options={[...options, IMAGE]}
          onChange={(to) => editPage({ picture: to })}
        />
      </div>
      {isImage ? <Image reading={reading} /> : children}
    </div>
  );
}

/** In place of the panel, for a group that has no other picture. */
export function ImageAlone({ reading }: ViewProps): ReactNode {
  if (usePageField('picture') === IMAGE.value) return <Image reading={reading} />;
  return (
    <Why
      label={
        <>
          <Tex>H</Tex> modulo a number
        </>
      }
    >
      <Image reading={reading} />
    </Why>
  );
}
