import { fill, h } from "./dom.js";

/** Says what was copied, to the eye and to screen readers. */
export const toast: HTMLElement = h("div", { class: "toast", role: "status" });

let timer: number | undefined;

/** For browsers that keep the Clipboard API from a `file:` page. */
function copyByCommand(text: string): boolean {
  const onCopy = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", onCopy);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", onCopy);
  return done;
}

export async function copy(text: string): Promise<void> {
  let done = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    done = copyByCommand(text);
  }
  const outcome = done ? "Copied" : "The browser did not allow copying";
  fill(toast, h("strong", {}, outcome), " ", h("code", {}, text));
  clearTimeout(timer);
  timer = window.setTimeout(() => fill(toast), 2500);
}
