import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { type Notice, notice } from '../document/notice.ts';
import { engineIsMissing, loadEngineAgain } from '../jobs/pools.ts';
import { RELEASE, update, updateIsReady } from './offline.ts';

const NEW_RELEASE: Notice = {
  tone: 'note',
  message: 'A new release of Congruence Lab is ready. Your work is kept.',
  offersUpdate: true,
};
const NO_ENGINE: Notice = {
  tone: 'problem',
  message:
    'The part of Congruence Lab that computes could not be loaded. Your input is not at fault. ' +
    'Check the connection and try again; if that fails, reload the page.',
  action: { label: 'Try again', run: loadEngineAgain },
};

function UpdateButton(): ReactNode {
  const [isUpdating, setUpdating] = useState(false);
  function start(): void {
    if (isUpdating) return;
    setUpdating(true);
    void update().finally(() => setUpdating(false));
  }
  return (
    <button type="button" className="primary" onClick={start}>
      {isUpdating ? 'Updating…' : 'Update now'}
    </button>
  );
}

function Bar({ tone, message, action, offersUpdate, onDismiss }: Notice & { onDismiss?(): void }): ReactNode {
  return (
    <div className="notice" data-tone={tone} role="alert">
      <p>{message}</p>
      {action && (
        <button type="button" className="primary" onClick={() => action.run()}>
          {action.label}
        </button>
      )}
      {offersUpdate && RELEASE && <UpdateButton />}
      {onDismiss && (
        <button type="button" className="quiet" onClick={onDismiss}>
          Dismiss
        </button>
      )}
    </div>
  );
}

/** A new release is announced only when there is nothing else to say. */
export function NoticeBar(): ReactNode {
  const current = useSyncExternalStore(notice.subscribe, notice.get);
  const hasUpdate = useSyncExternalStore(updateIsReady.subscribe, updateIsReady.get);
  const hasNoEngine = useSyncExternalStore(engineIsMissing.subscribe, engineIsMissing.get);
  return (
    <>
      {hasNoEngine && <Bar {...NO_ENGINE} />}
      {current && <Bar {...current} onDismiss={() => notice.set(undefined)} />}
      {hasUpdate && !current && <Bar {...NEW_RELEASE} onDismiss={() => updateIsReady.set(false)} />}
    </>
  );
}
