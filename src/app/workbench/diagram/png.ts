/** Twice the drawing's size, so that it is sharp on a dense screen, unless that is more than a canvas holds. */
const PIXEL_RATIO = 2;
const LONGEST_SIDE = 16_000;

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const ratio = Math.min(PIXEL_RATIO, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(image.width * ratio, image.height * ratio);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
