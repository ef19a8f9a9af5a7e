/** A camera's photo is many times as large as a page can show. Any other file comes back as it is. */
export async function shrinkPhoto(file: File, longestSide: number): Promise<File> {
  if (!/^image\/(jpeg|png)$/.test(file.type)) return file;
  try {
    const bitmap = await createImageBitmap(file);
    const scale = Math.min(longestSide / Math.max(bitmap.width, bitmap.height), 1);
    const canvas = new OffscreenCanvas(
      Math.ceil(bitmap.width * scale),
      Math.ceil(bitmap.height * scale),
    );
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    const blob = await canvas.convertToBlob({ type: file.type, quality: 0.85 });
    return blob.size < file.size ? new File([blob], file.name) : file;
  } catch {
    return file;
  }
}
