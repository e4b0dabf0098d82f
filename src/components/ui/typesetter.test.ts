import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { loadTypesetter, mathsSettled, postponeTypesetting, typeset } from './typesetter.ts';

const phone = vi.hoisted(() => ({ busyMs: 0, whileMaking: undefined }));

// Each formula takes longer than a slice to make, as on a slow phone.
vi.mock('./maths-tools.ts', () => ({
  renderCoreTex: (source) => {
    phone.busyMs += 10;
    if (phone.whileMaking) setTimeout(phone.whileMaking);
    phone.whileMaking = undefined;
    return source;
  },
  patchContents: (element, html) => element.shown.push({ html, at: performance.now() }),
  warmUp: () => {},
}));

const formula = () => ({ firstChild: {}, shown: [], classList: { add: () => {}, remove: () => {} } });

async function settle() {
  await Promise.all([mathsSettled(), vi.advanceTimersByTimeAsync(2000)]);
}

beforeEach(async () => {
  vi.useFakeTimers({ now: Date.now() });
  vi.stubGlobal('performance', { now: () => Date.now() + phone.busyMs });
  vi.stubGlobal('document', { hidden: true });
  await loadTypesetter();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('a formula that changes while it is being made never shows its older figures', async () => {
  const element = formula();
  phone.whileMaking = () => typeset(element, { source: 'r = 3', large: false });
  typeset(element, { source: 'r = 2', large: false });
  await settle();
  expect(element.shown.map(({ html }) => html)).toEqual(['r = 3']);
});

test('a key pressed while a formula is being made goes first, and the formula waits for the next pause', async () => {
  const element = formula();
  let pressedAt;
  phone.whileMaking = () => {
    pressedAt = performance.now();
    postponeTypesetting();
  };
  typeset(element, { source: 'r = 2', large: false });
  await settle();
  expect(element.shown.map(({ html }) => html)).toEqual(['r = 2']);
  expect(element.shown[0].at).toBeGreaterThan(pressedAt + 100);
});
