import { useLayoutEffect } from 'preact/hooks';

/** Gives `<html>` a class while `applies`. With `html:has(…)`, every node added anywhere makes the browser search the page. */
export function useRootClass(name: string, applies: boolean): void {
  useLayoutEffect(() => {
    const { classList } = document.documentElement;
    classList.toggle(name, applies);
    return () => classList.remove(name);
  }, [name, applies]);
}
