import type { ReactNode } from 'react';
import { Choice } from '../components/Choice.tsx';
import { editPage } from '../document/store.ts';
import './pictures.css';

interface PicturePanelProps {
  picture: string;
  options: readonly { value: string; label: string }[];
  children: ReactNode;
}

/** The heading and the switch above a group's pictures. */
export function PicturePanel({ picture, options, children }: PicturePanelProps): ReactNode {
  return (
    <div className="pictures">
      <div className="pictures-bar">
        <h3 className="label">Pictures</h3>
        <Choice label="Picture" value={picture} options={options} onChange={(to) => editPage({ picture: to })} />
      </div>
      {children}
    </div>
  );
}
