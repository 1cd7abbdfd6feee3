/** A URL to fetch, or the bytes themselves. */
export type Source = string | URL | Blob | ArrayBuffer | Uint8Array;

/** The file that the code was generated from. */
export interface Origin {
  readonly fileName: string;
  readonly fingerprint: number;
  /** Where the app's bundler serves it, under the setting `bundle`. */
  readonly src?: string;
}

/** Makes `src` required for a file that the bundler does not serve. */
export type RequiredSource<File> = File extends { src: string } ? unknown : { src: Source };

export function withSource<File extends Origin>(
  file: File,
  src: string,
): File & { readonly src: string } {
  return { ...file, src };
}

/** The source that the app gave, or else the bundled one. */
export function sourceFor(origin: Origin, given: Source | undefined): Source {
  const source = given || origin.src;
  if (!source) throw new TypeError(`src must be the URL of ${origin.fileName}, or its bytes.`);
  return source;
}

export const isUrl = (source: unknown): source is string | URL =>
  typeof source === "string" || source instanceof URL;

/** What tells two sources apart: a URL's full text, or the object that holds the bytes. */
export const sourceKey = (source: Source): string | object =>
  isUrl(source) ? new URL(source, document.baseURI).href : source;

export async function readSource(source: Source): Promise<Blob> {
  if (!isUrl(source)) return new Blob([source as BlobPart]);
  const response = await fetch(source);
  // Rive's own fetch ignores the status, and so reports a 404 as a corrupt file.
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.blob();
}

/** A source's name in messages. */
export const describeSource = (source: Source, otherwise: string): string =>
  isUrl(source) ? String(source) : otherwise;
