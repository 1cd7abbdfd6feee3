import { describe, expect, it } from "vitest";
import { decodeText } from "../../../../generator/base/text.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
};
const legacy = (text) => decodeText(Buffer.from(text, "latin1"), "a.md");

describe("decodeText", () => {
  it.each(Object.entries(ENCODINGS))("reads %s, with any mark and line end", (_, encode) => {
    for (const text of ["", "{}", "1 = Café 🏠\n2 = ホーム 一\n"]) {
      for (const mark of ["", "\uFEFF", "\uFEFF\uFEFF"]) {
        for (const end of ["\n", "\r\n", "\r", "\r\r\n"]) {
          expect(decodeText(encode(mark + text.replaceAll("\n", end)), "a.md")).toBe(text);
        }
      }
    }
  });

  it("leaves the caller's bytes as they are", () => {
    const bytes = ENCODINGS["UTF-16BE"]("abc");
    decodeText(bytes, "a.md");
    expect(bytes).toEqual(ENCODINGS["UTF-16BE"]("abc"));
  });

  it("reads Western text as Windows-1252, line by line", () => {
    expect(legacy("Gr\xf6\xdfe \x96 \x80\r\nCaf\xc3\xa9\x1a")).toBe("Größe – €\nCafé");
  });

  it.each([
    ["Cyrillic in a code page", "ok\n\xcf\xee\xe8\xf1\xea", /^a.md:2: .*encoding.*UTF-8/],
    ["Shift JIS", "\x83\x7a\x81\x5b\x83\x80", /encoding/],
    ["binary data", "RIVE\x07\x00\x00\x01", /not a text file/],
    ["cut UTF-16", "\xff\xfea\x00b", /middle of a character/],
    ["half a surrogate pair", "\xff\xfe\x00\xd8a\x00", /damaged/],
  ])("refuses %s", (_, text, cause) => expect(() => legacy(text)).toThrow(cause));
});
