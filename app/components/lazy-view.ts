import { type ComponentType, createElement, type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { Observable } from '../document/observable.ts';

type Loaded<Props> = { view: ComponentType<Props> } | { error: unknown } | undefined;

/**
 * A component whose code is fetched when it is first shown. Unlike `React.lazy`, it appears as soon as it has
 * loaded: Suspense holds content back for 300 ms.
 */
export function lazyView<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = new Observable<Loaded<Props>>(undefined);
  // biome-ignore lint/correctness/noComponentHookFactories: like `React.lazy`, this is called once, at module level.
  return function LazyView(props: Props): ReactNode {
    const state = useSyncExternalStore(loaded.subscribe, loaded.get);
    useEffect(() => {
      if (loaded.get()) return;
      load().then(
        (view) => loaded.set({ view }),
        (error: unknown) => loaded.set({ error }),
      );
    }, []);
    if (state && 'error' in state) throw state.error;
    return state ? createElement(state.view, props) : null;
  };
}
