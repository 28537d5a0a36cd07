/** Of all the calls before `schedule` comes round to it, one is carried out. */
export function batched(schedule: (action: () => void) => void, action: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    schedule(() => {
      isDue = false;
      action();
    });
  };
}

/** In milliseconds: how long the checker works before a page says so, and how often its progress is then drawn. */
const PROGRESS_DELAY = 200;

/** Returns the function to call at each change. `paint` is told whether the checker has been busy for long enough to notice. */
export function pacedPainter(isBusy: () => boolean, paint: (isSlow: boolean) => void): () => void {
  let idleAt = Date.now();
  let wasBusy = false;
  const paintSoon = batched(requestAnimationFrame, () => {
    paint(isBusy() && Date.now() - idleAt >= PROGRESS_DELAY);
    if (isBusy()) paintLater();
  });
  const paintLater = batched((action) => setTimeout(action, PROGRESS_DELAY), paintSoon);
  return () => {
    (wasBusy && isBusy() ? paintLater : paintSoon)();
    if (!wasBusy) idleAt = Date.now();
    wasBusy = isBusy();
  };
}
