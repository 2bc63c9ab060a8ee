/** Plays the engine's films of looks on whichever screens can be seen. */

import { messageOf } from "./api";
import type { Clip, ClipRequest } from "./api";

const TICK_MS = 50;
const RETRY_MS = 3000;
// A film loops after so many clips, so that an open gallery soon costs Home Assistant nothing.
const CLIPS_PER_FILM = 4;
const FILMS_KEPT = 100;

export interface Screen<Request = ClipRequest> {
  request: Request;
  /** Show red, green and blue for each pixel. */
  draw(frame: Uint8Array): void;
  fail(why: string): void;
}

class Film<Request> {
  frames: Uint8Array[] = [];
  fps = 1;
  /** The frame that stands for the film when nothing may move. */
  poster?: Uint8Array;
  failure?: { why: string; retryMs: number };
  private clips = 0;

  constructor(readonly request: Request) {}

  /** Whether the next clip is due for someone who watches at this frame. */
  runsOut(at: number): boolean {
    const { clips, frames } = this;
    if (!clips) return true;
    const open = clips < CLIPS_PER_FILM && frames.length > 1;
    return open && frames.length - at < frames.length / clips / 2;
  }

  add({ fps, count, frames }: Clip): void {
    const bytes = Uint8Array.from(atob(frames), (character) => character.charCodeAt(0));
    const size = bytes.length / count;
    for (let at = 0; at < bytes.length; at += size) this.frames.push(bytes.subarray(at, at + size));
    [this.fps, this.failure] = [fps, undefined];
    this.clips++;
  }

  /** A frame that is brighter than most, so that a blink or a spark is caught alight. */
  choosePoster(): Uint8Array | undefined {
    const lit = this.frames.map((frame) => ({ frame, sum: frame.reduce((a, b) => a + b, 0) }));
    return lit.sort((a, b) => b.sum - a.sum)[Math.floor(lit.length / 4)]?.frame;
  }
}

interface Seat<Request> {
  request?: Request;
  wanted?: Film<Request>;
  /** An edited look keeps its old film running until the new one has come. */
  playing?: Film<Request>;
  at: number;
  drawn?: Uint8Array;
}

export class Projector<Request = ClipRequest> {
  private readonly films = new Map<string, Film<Request>>();
  private readonly seats = new Map<Screen<Request>, Seat<Request>>();
  private fetching = false;
  private running = false;
  private tickedMs = 0;

  constructor(
    private readonly fetch: (request: Request, start_s: number) => Promise<Clip>,
    private readonly mayMove = () => !matchMedia("(prefers-reduced-motion: reduce)").matches,
  ) {}

  /** Play on a screen until the returned function is called. */
  show(screen: Screen<Request>): () => void {
    this.seats.set(screen, { at: 0 });
    if (!this.running) this.next();
    return () => this.seats.delete(screen);
  }

  private next(): void {
    this.running = this.seats.size > 0;
    if (this.running) setTimeout(() => this.tick(), TICK_MS);
  }

  private tick(): void {
    this.next();
    const now = performance.now();
    // After a pause, films go on from where they were.
    const passed_s = Math.min(now - this.tickedMs, 4 * TICK_MS) / 1000;
    this.tickedMs = now;
    if (document.hidden) return;
    const moving = this.mayMove();
    for (const [screen, seat] of this.seats) this.play(screen, seat, moving ? passed_s : undefined);
    void this.load();
  }

  private play(screen: Screen<Request>, seat: Seat<Request>, passed_s?: number): void {
    if (seat.request !== screen.request) {
      [seat.request, seat.wanted] = [screen.request, this.filmOf(screen.request)];
    }
    const { wanted } = seat;
    if (wanted?.frames.length) seat.playing = wanted;
    else if (wanted?.failure) {
      seat.drawn = undefined;
      screen.fail(wanted.failure.why);
      return;
    }
    const film = seat.playing;
    if (!film) return;
    seat.at = (seat.at + (passed_s ?? 0) * film.fps) % film.frames.length;
    const frame =
      passed_s === undefined
        ? (film.poster ??= film.choosePoster())
        : film.frames[Math.floor(seat.at)];
    if (frame && frame !== seat.drawn) screen.draw((seat.drawn = frame));
  }

  private filmOf(request: Request): Film<Request> {
    const key = JSON.stringify(request);
    const film = this.films.get(key) ?? new Film(request);
    this.films.delete(key);
    this.films.set(key, film);
    const [oldest = ""] = this.films.keys();
    if (this.films.size > FILMS_KEPT) this.films.delete(oldest);
    return film;
  }

  /** Fetch one clip at a time, the shortest film's first. */
  private async load(): Promise<void> {
    if (this.fetching || document.hidden) return;
    const due = [...this.seats.values()].flatMap(({ wanted, at }) =>
      wanted?.runsOut(at) && (wanted.failure?.retryMs ?? 0) <= performance.now() ? [wanted] : [],
    );
    const [film] = due.sort((a, b) => a.frames.length - b.frames.length);
    if (!film) return;
    this.fetching = true;
    try {
      film.add(await this.fetch(film.request, film.frames.length / film.fps));
    } catch (error) {
      film.failure = { why: messageOf(error), retryMs: performance.now() + RETRY_MS };
    }
    this.fetching = false;
    void this.load();
  }
}
