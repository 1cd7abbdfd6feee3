import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../../generator/base/limits.js";
import { InputError } from "../../../../generator/base/problems.js";
import { findPack, PackNotFound } from "../../../../generator/read/find/index.js";
import { makeApp } from "../../../support/app.js";
import { asZip64, patched, riv, streamedZip, zip } from "./zips.js";

const [A, B] = [riv("a"), riv("b")];
const PACK = { "omnifx_core.riv": A, "NAMING.md": "names" };
const ONE = zip({ "omnifx_core.riv": A });
const find = (bytes, spec = "pack.zip") =>
  findPack(spec, { cwd: makeApp({ "pack.zip": bytes }).dir });
const contents = ({ name, riv, naming }) => [
  name,
  Buffer.from(riv.bytes),
  naming && Buffer.from(naming.bytes).toString(),
];

describe("a zip", () => {
  it.each(
    Object.entries({
      plain: zip(PACK),
      stored: zip(PACK, { level: 0 }),
      "with a comment": Buffer.concat([zip(PACK).subarray(0, -2), Buffer.from("\x02\x00hi")]),
      "from macOS": streamedZip({
        "__MACOSX/Core é/._omnifx_core.riv": "fork",
        "Core é/._NAMING.md": "fork",
        "Core é/omnifx_core.riv": A,
        "Core é/NAMING.md": "names",
      }),
      "from Windows": zip({ "Core\\omnifx_core.riv": A, "Core\\naming.MD": "names" }),
      "with its documents apart": zip({ "a/rive/omnifx_core.riv": A, "a/docs/NAMING.md": "names" }),
      "with a demo": zip({ ...PACK, "demo/button.riv": B }),
      "with names that climb": zip({ "../../omnifx_core.riv": A, "/NAMING.md": "names" }),
    }),
  )("is read by path and by name: %s", async (_, bytes) => {
    const app = makeApp({ "pack.zip": bytes });
    for (const spec of ["pack.zip", "core"]) {
      const source = await findPack(spec, { cwd: app.dir });
      expect(contents(source)).toEqual(["core", A, "names"]);
      expect(source.paths).toEqual([app.path("pack.zip")]);
    }
    expect(app.list()).toEqual(["pack.zip"]);
  });

  it("may be zip64", async () => {
    expect(contents(await find(asZip64(ONE)))).toEqual(["core", A, undefined]);
  });

  it("may hold data that does not shrink, or that shrinks a lot", async () => {
    const noise = Buffer.from(fc.sample(fc.nat(255), { seed: 1, numRuns: 200_000 }));
    for (const data of [noise, Buffer.alloc(3_000_000)]) {
      expect(data.equals((await find(zip({ "a.riv": data }))).riv.bytes)).toBe(true);
    }
  });

  it("may hold several packs, chosen by name or by a path inside it", async () => {
    const all = zip({ "c/omnifx_core.riv": A, "c/NAMING.md": "names", "s/omnifx_studio.riv": B });
    expect(contents(await find(all, "studio"))).toEqual(["studio", B, undefined]);
    expect(contents(await find(all, "pack.zip/c"))).toEqual(["core", A, "names"]);
    expect(contents(await find(all, "pack.zip/c/omnifx_core.riv"))).toEqual(["core", A, "names"]);
    await expect(find(all)).rejects.toThrow(
      "pack.zip/c/omnifx_core.riv, pack.zip/s/omnifx_studio.riv",
    );
  });

  const bomb = zip({ "a.riv": Buffer.alloc(4_000_000) });
  it.each([
    ["is empty", Buffer.alloc(0), /empty/],
    ["is a web page", "<!doctype html>", /web page/],
    ["is an LFS pointer", "version https://git-lfs.github.com/spec/v1", /git lfs pull/],
    ["is cut off", ONE.subarray(0, -30), /cut off/],
    ["holds no pack", zip({ "README.md": "x" }), /holds no .riv/],
    ["has a password", patched(ONE, { flags: 1 }), /password/],
    ["uses another method", patched(ONE, { method: 14 }), /method 14/],
    ["fails its checksum", patched(ONE, { crc: 1 }), /checksum/],
    ["overstates a size", patched(ONE, { size: LIMITS.rivBytes }), /wrong size/],
    ["understates a size", patched(bomb, { size: 100 }), /wrong size/],
    ["states a size past the limit", patched(ONE, { size: 2 ** 31 }), /limit/],
    ["points past its end", patched(ONE, { packed: 1_000_000 }), /past its own end/],
    ["lists too many files", asZip64(ONE, 2 ** 40), /limit for a zip/],
    [
      "has a naming file past the limit",
      zip({ ...PACK, "NAMING.md": Buffer.alloc(2_000_000) }),
      /NAMING.md: .*limit/,
    ],
  ])("is refused when it %s", async (_, bytes, cause) => {
    const error = await find(bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).not.toBeInstanceOf(PackNotFound);
    expect(error.message).toMatch(cause);
  });

  it("that is damaged stops a search only when it bears the pack's name", async () => {
    const search = (name) => findPack("core", { cwd: makeApp({ [name]: "PK" }).dir });
    await expect(search("fonts.zip")).rejects.toThrow(PackNotFound);
    await expect(search("OMNI-FX_Core_v2.zip")).rejects.toThrow(/damaged/);
  });

  it("gives the true bytes or a clear error, however it is cut or altered", async () => {
    const app = makeApp();
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 8, 0x2f, 0x7f, 0x80, 0xff)), {
      maxLength: 4,
    });
    const whole = fc.constantFrom(zip(PACK), streamedZip(PACK), asZip64(ONE));
    const property = fc.asyncProperty(
      whole,
      changes,
      fc.option(fc.nat(), { freq: 2 }),
      async (bytes, edits, cut) => {
        const altered = Buffer.from(bytes);
        for (const [at, value] of edits) altered[at % bytes.length] = value;
        app.write({ "pack.zip": cut === null ? altered : altered.subarray(0, cut % bytes.length) });
        const result = await findPack("pack.zip", { cwd: app.dir }).catch((thrown) => thrown);
        if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
        else expect(Buffer.from(result.riv.bytes)).toEqual(A);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
  });
});
