const FRAME_MS = 1000 / 30;
const RETRY_MS = 1000;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Fetch and draw frames until the returned function is called.
 *
 * The next is asked for only when the last is drawn, so a slow page gets fewer frames. A hidden
 * page gets no animation frames from its browser, and so asks for none.
 */
export function pullFrames<T>(
  fetch: () => Promise<T>,
  draw: (frame: T) => void,
  periodMs = () => FRAME_MS,
): () => void {
  const stop = new AbortController();
  const step = async () => {
    const started = performance.now();
    const frame = await fetch().catch(() => undefined);
    if (stop.signal.aborted) return;
    if (frame) draw(frame);
    // Waiting for the animation frame takes the rest of the time.
    await pause(frame ? periodMs() - 8 - (performance.now() - started) : RETRY_MS);
    next();
  };
  const next = () =>
    requestAnimationFrame(() => {
      if (stop.signal.aborted) return;
      if (document.hidden) setTimeout(next, RETRY_MS);
      else void step();
    });
  next();
  return () => stop.abort();
}
