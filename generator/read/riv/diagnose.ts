import { isUtf8 } from "node:buffer";
import type { Problem } from "../../base/problems.js";
import { CutShort, type Malformed } from "./cursor.js";

type Diagnosis = Pick<Problem, "cause" | "mend">;

const GET_AGAIN = "Download or export it again.";
const KEEP_BINARY = 'Add "*.riv binary" to .gitattributes, and restore the original file.';

/** Why bytes that do not start with `RIVE` are here. */
export function diagnoseForeign(bytes: Uint8Array): Diagnosis {
  const head = new TextDecoder().decode(bytes.subarray(0, 256)).trimStart();
  if (bytes.length === 0) return { cause: "The file is empty.", mend: GET_AGAIN };
  if (bytes.length < 4 && "RIVE".startsWith(String.fromCharCode(...bytes))) {
    return diagnoseDamage(bytes, new CutShort());
  }
  if (head.startsWith("version https://git-lfs")) {
    return {
      cause: "This is a Git LFS pointer, not the Rive file itself.",
      mend: 'Install Git LFS and run "git lfs pull".',
    };
  }
  if (/^<(!doctype|html|head|body|\?xml|!--)/i.test(head)) {
    return {
      cause: "This is a web page (HTML) that was saved in place of the Rive file.",
      mend: "Check the address, sign in if it asks you to, and download the file again.",
    };
  }
  if (head.startsWith("PK\x03\x04")) {
    return {
      cause: "This is a zip archive, not a Rive file.",
      mend: "Unpack it, or name it .zip and pass it to --pack.",
    };
  }
  return {
    cause: 'This is not a Rive runtime file: it does not start with "RIVE".',
    mend: 'In the Rive editor, export it "For runtime".',
  };
}

export function diagnoseVersion(major: number): Diagnosis {
  return {
    cause: `The file has Rive format ${major}, and only format 7 can be read.`,
    mend:
      major < 7
        ? "Export it again from the current Rive editor."
        : "Upgrade omnifx-codegen, or export the file for an older runtime.",
  };
}

/** Why a file that starts well cannot be read to its end. */
export function diagnoseDamage(bytes: Uint8Array, error: Malformed): Diagnosis {
  if (hasConvertedLineEnds(bytes)) {
    return {
      cause: "The file's line ends were converted to CRLF as if it were text, which destroys it.",
      mend: KEEP_BINARY,
    };
  }
  if (wasDecoded(bytes)) {
    return {
      cause: "The file was decoded as text and saved again, which destroys it.",
      mend: "Restore the original file, and have the tool that copies it treat it as binary.",
    };
  }
  if (error instanceof CutShort) {
    return {
      cause: `The file is cut short (truncated): it ends in the middle of its data, after ${bytes.length} bytes.`,
      mend: `If it is still being copied, wait. Otherwise ${GET_AGAIN.toLowerCase()}`,
    };
  }
  return {
    cause: `The file is damaged: ${error.message}.`,
    mend: `${GET_AGAIN} If git changed it: ${KEEP_BINARY}`,
  };
}

/** In binary data, line feeds that all follow a carriage return are no accident. */
function hasConvertedLineEnds(bytes: Uint8Array): boolean {
  let at = bytes.indexOf(10);
  if (at < 0) return false;
  while (at >= 0 && bytes[at - 1] === 13) at = bytes.indexOf(10, at + 1);
  return at < 0;
}

/** Decoding leaves valid UTF-8, with a replacement character for each byte that was not. */
function wasDecoded(bytes: Uint8Array): boolean {
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return view.includes("\ufffd") && isUtf8(bytes);
}
