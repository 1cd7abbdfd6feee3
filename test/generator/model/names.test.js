import fc from "fast-check";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { namesFromAnimations } from "../../../generator/model/animation-names.js";
import { claim, nameList, pascalCase } from "../../../generator/model/identifiers.js";
import { ESCAPERS } from "../../../generator/base/escape.js";

const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({
    unit: fc.constantFrom(..."aB1 _-/*\\\"'`${}<>!@u\n\r\u2028é́ßŉ心ー", "script", "\ud800"),
  }),
);
const SEEDED = { seed: 7, numRuns: 2000 };

describe("identifiers", () => {
  it.each([
    ["arrow-left", "ArrowLeft"],
    ["ARROW_LEFT", "ArrowLeft"],
    ["arrowLeft", "ArrowLeft"],
    ["QRCode v2", "QrCodeV2"],
    ["user's list", "UsersList"],
    ["3D Box", "_3dBox"],
    ["50%", "_50"],
    ["cafe\u0301 crème", "CaféCrème"],
    ["главное меню", "ГлавноеМеню"],
    ["ホーム", "ホーム"],
    ["100px 12Bells", "_100px12Bells"],
    ["بيت ไทย", "بيتไทย"],
    ["ÉTÉÉcole22x ÉTÉ22x", "ÉtéÉcole22XÉté22X"],
    ["é 100px 3D 12Bells", "É100px3d12Bells"],
    ["ホーム22x ーa कि", "ホーム22XーAकि"],
    ["aℵb ⰰc", "AאBC"],
    ["__proto__", "Proto"],
    ["🎯", "Unnamed"],
    ["", "Unnamed"],
  ])("%j gives %s", (given, want) => expect(pascalCase(given)).toBe(want));

  it("count up when they are taken", () => expect(claim("A", new Set(["A", "A_2"]))).toBe("A_3"));

  it("are cut off after 200 letters", () => expect(pascalCase("a".repeat(300))).toHaveLength(200));

  // prettier-ignore
  it.each([
    [["a b", "Menu"], ["AB", "Menu"]],
    [["home", "Home", "menu"], ["Home_gqdq", "Home", "Menu"]],
    [["home", "HOME"], ["Home_gqdq", "Home_126m"]],
    [["a ----  - - ", "A"], ["A_0054", "A"]],
    // These two have the same hash.
    [["a ---- ", "a    ----- -"], ["A_ks5c", "A_ks5c_2"]],
  ])("of %j are %j, as in every release", (names, want) => {
    expect(nameList(names).map(({ id }) => id)).toEqual(want);
  });

  it("are valid and distinct for any names, whatever their order", () => {
    const isValid = (id) =>
      [...id].every((char, at) =>
        (at ? ts.isIdentifierPart : ts.isIdentifierStart)(
          char.codePointAt(0),
          ts.ScriptTarget.ES2015,
        ),
      );
    const idsOf = (names) => new Map(nameList(names).map(({ name, id }) => [name, id]));
    const property = fc.property(fc.uniqueArray(anyText), (names) => {
      const ids = idsOf(names);
      expect([...ids.values()].filter((id) => !isValid(id))).toEqual([]);
      expect(new Set(ids.values()).size).toBe(names.length);
      expect(idsOf(names.toReversed())).toEqual(ids);
    });
    fc.assert(property, SEEDED);
  });
});

describe("names from animations", () => {
  // prettier-ignore
  it.each([
    [["home_open", "arrow_left_open"], ["Home", "Arrow Left"]],
    [["BG_1_mist", "BG_2_forest_night"], ["Mist", "Forest Night"]],
    [["icon01HomeIn", "icon02MenuIn"], ["Home", "Menu"]],
    [["Open: Home", "Open: Menu"], ["Home", "Menu"]],
    [["arrow_up", "arrow_down", "home"], ["Arrow Up", "Arrow Down", "Home"]],
    [["a_in", "b_in", "c_in", "d_in", "e_in", "f_inn"], ["A", "B", "C", "D", "E", "F Inn"]],
    [["home_open", "lock_open_open", "zoom_in_in", "Star Reveal", "bell"], ["Home", "Lock Open", "Zoom In", "Star", "Bell"]],
    [["open_home", "open_zoom_in", "show_menu"], ["Home", "Zoom In", "Menu"]],
    [["1_home", "2_menu"], ["Home", "Menu"]],
    [["bg1_mist_20", "bg2_oat_31"], ["Mist 20", "Oat 31"]],
    [["star_7", "moon_9"], ["Star 7", "Moon 9"]],
    [["map_pin", "rolling_pin", "sun"], ["Map Pin", "Rolling Pin", "Sun"]],
    [["star_1", "moon_7", "sun"], ["Star 1", "Moon 7", "Sun"]],
    [["1_a", "2_b", "3_c", "4_d", "5_e", "f_g"], ["A", "B", "C", "D", "E", "F G"]],
    [["big_home_open_v", "moon_in_v", "sun_show_v"], ["Big Home", "Moon", "Sun"]],
    [["big_home_v_open", "moon_v_in"], ["Big Home", "Moon"]],
    [["open_big_home", "open_moon", "big_sun_in"], ["Big Home", "Moon", "Big Sun"]],
    [["show_a_in", "open_b_reveal"], ["Show A", "Open B"]],
    [["log_in", "home"], ["Log In", "Home"]],
    [["log_in", "open", "show"], ["Log In", "Open", "Show"]],
    [["user_login", "map_pin"], ["User Login", "Map Pin"]],
    [["log_in", "zoom_in", "a", "b", "c", "d"], ["Log", "Zoom", "A", "B", "C", "D"]],
    [["log_in", "zoom_in", "a", "b", "c", "d", "e"], ["Log In", "Zoom In", "A", "B", "C", "D", "E"]],
    [["Timeline 12", "Timeline 4"], []],
    [["same", "same"], []],
  ])("%j gives %j", (given, want) => {
    const names = namesFromAnimations(new Map(given.map((name, at) => [at + 1, name])));
    expect([...names.values()]).toEqual(want);
  });
});

describe("any text stays text", () => {
  it("in a TypeScript string or key", () => {
    const property = fc.property(fc.oneof(anyText, fc.constant("__proto__")), (text) => {
      const code = `({ ${ESCAPERS.tsKey(text)}: ${ESCAPERS.ts(text)} })`;
      expect(code).not.toMatch(/<\/|<!--|[\n\r\u2028]/);
      expect(Object.entries((0, eval)(code))).toEqual([[text, text]]);
    });
    fc.assert(property, SEEDED);
  });

  it("in a comment", () => {
    const property = fc.property(anyText, (text) => {
      expect(ESCAPERS.comment(text)).not.toMatch(
        /\*\/|\/\*|[\n\r\u2028\u2029]|<script|\\u|@\p{Ll}(?<=[a-z])/u,
      );
    });
    fc.assert(property, SEEDED);
  });
});
