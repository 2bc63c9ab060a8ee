/** The picture behind the pixels. It stands upright at z = 0, and never leaves the browser. */

import type { Point } from "../../model/positions";

export interface Photo {
  image: HTMLImageElement;
  /** Its bottom left and top right corners. */
  corners: [Point, Point];
}

const KEY = "ws28xx-photo";
const LONGEST_SIDE = 1600;

async function decoded(src: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

/** A scan's picture lies where its positions do. It is not kept. */
export async function scanPhoto(jpeg: string): Promise<Photo> {
  const image = await decoded(`data:image/jpeg;base64,${jpeg}`);
  return {
    image,
    corners: [
      [0, 0, 0],
      [1, image.height / image.width, 0],
    ],
  };
}

/** Read a user's photo, and fit it into a box around a middle. */
export async function readPhoto(file: Blob, [x, y]: Point, wide: number, high: number) {
  const bitmap = await createImageBitmap(file);
  const shrink = Math.min(LONGEST_SIDE / Math.max(bitmap.width, bitmap.height), 1);
  const [width, height] = [bitmap.width * shrink, bitmap.height * shrink];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0, width, height);
  const half = Math.min(wide / width, high / height) / 2;
  const corner = (way: number): Point => [x + way * half * width, y + way * half * height, 0];
  const image = await decoded(canvas.toDataURL("image/jpeg", 0.8));
  return { image, corners: [corner(-1), corner(1)] } satisfies Photo;
}

/** Keep a photo for the next visit, or none. Tell whether the browser had room. */
export function keepPhoto(photo?: Photo): boolean {
  try {
    localStorage.removeItem(KEY);
    if (photo) localStorage.setItem(KEY, JSON.stringify([photo.image.src, photo.corners]));
    return true;
  } catch {
    return false;
  }
}

export async function keptPhoto(): Promise<Photo | undefined> {
  try {
    const [src, corners] = JSON.parse(localStorage.getItem(KEY) ?? "") as [string, [Point, Point]];
    return { image: await decoded(src), corners };
  } catch {
    return undefined;
  }
}
