// The runtime and the Rive files lie in the page as gzip in base 64.

const urls = new Map<string, Promise<string>>();

async function unpack(id: string, type: string): Promise<string> {
  const binary = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const response = new Response(stream, { headers: { "content-type": type } });
  return URL.createObjectURL(await response.blob());
}

/** A `blob:` URL, from which the adapters load just as they do from an app's server. */
export function embeddedUrl(id: string, type = "application/octet-stream"): Promise<string> {
  const url = urls.get(id) ?? unpack(id, type);
  urls.set(id, url);
  return url;
}
