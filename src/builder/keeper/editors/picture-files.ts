const MAX_MB = 20;
const MAX_UNSHRUNK_BYTES = 150_000;
const SHRUNK_SIDE = 400;

const dataOf = (file: Blob) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

function shrunk(picture: ImageBitmap): string {
  const scale = Math.min(1, SHRUNK_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(picture, 0, 0, width, height);
  return canvas.toDataURL('image/webp');
}

/** A chosen file as a `data:` address, made small enough to store. Rejects with what is wrong with it. */
export async function readPicture(file: File): Promise<string> {
  const refuse = (reason: string): never => {
    throw new TypeError(`“${file.name}” ${reason}.`);
  };
  const unreadable = () => refuse('is not a picture that this browser can show. Choose a PNG, JPEG, GIF, WebP or SVG');
  if (file.size > MAX_MB * 1e6) refuse(`is too large. A picture may be ${MAX_MB} MB at most`);
  if (file.type === 'image/svg+xml') {
    if (file.size > MAX_UNSHRUNK_BYTES) refuse(`is too large. An SVG may be ${MAX_UNSHRUNK_BYTES / 1000} kB at most`);
    return (await file.text()).includes('http://www.w3.org/2000/svg') ? dataOf(file) : unreadable();
  }
  const picture = await createImageBitmap(file).catch(unreadable);
  return file.size <= MAX_UNSHRUNK_BYTES && file.type.startsWith('image/') ? dataOf(file) : shrunk(picture);
}
