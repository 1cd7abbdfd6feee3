import { LIMITS, megabytes } from "../../base/limits.js";
import { InputError } from "../../base/problems.js";
import { readAnimation, readKeyFrame } from "./animations.js";
import { ComponentReader } from "./components.js";
import { Cursor, CutShort, Malformed, TooMuchText } from "./cursor.js";
import { DataReader } from "./data.js";
import { diagnoseDamage, diagnoseForeign, diagnoseVersion } from "./diagnose.js";
import type { RiveDocument } from "./document.js";
import { Key, Type } from "./keys.js";
import { MachineReader } from "./machines.js";
import { FAMILIES, Family } from "./schema.js";

const MAGIC = [0x52, 0x49, 0x56, 0x45];

/** Reads a `.riv`, or throws an `InputError` about `file` that says why it cannot. */
export function readRiv(bytes: Uint8Array, file: string): RiveDocument {
  if (!MAGIC.every((byte, index) => bytes[index] === byte)) {
    throw new InputError({ file, ...diagnoseForeign(bytes) });
  }
  try {
    const cursor = new Cursor(bytes, MAGIC.length);
    const version = { major: cursor.varuint(), minor: cursor.varuint() };
    if (version.major !== 7) throw new InputError({ file, ...diagnoseVersion(version.major) });
    cursor.varuint(); // The file's id in the editor.
    cursor.readContents();
    const contents = { artboards: [], viewModels: [], enums: [], assets: [] };
    const document = { version, ...contents, hasScripts: false };
    readObjects(cursor, document, file);
    return document;
  } catch (error) {
    if (error instanceof TooMuchText) {
      const cause = `The file holds more than ${megabytes(LIMITS.textBytes)} of names and text, which is the limit.`;
      throw new InputError({ file, cause, mend: "Split it into smaller files." });
    }
    if (!(error instanceof Malformed)) throw error;
    throw new InputError({ file, ...diagnoseDamage(bytes, error) });
  }
}

function readObjects(object: Cursor, document: RiveDocument, file: string): void {
  const data = new DataReader(document);
  let components: ComponentReader | undefined;
  let machine: MachineReader | undefined;
  let hasBackboard = false;
  let kept = 0;

  /** Hands the object to the reader that it belongs to, and says whether it was kept. */
  function dispatch(): boolean {
    const family = FAMILIES[object.type] ?? Family.Unknown;
    if (object.type === Type.Backboard) hasBackboard = true;
    if (object.type === Type.ScriptAsset) document.hasScripts = true;
    if (object.type === Type.Artboard) {
      if (!hasBackboard) throw new Malformed("an artboard comes before the file's root");
      components?.finish();
      machine?.finish(false);
      machine = undefined;
      components = new ComponentReader(object);
      document.artboards.push(components.artboard);
      return true;
    }
    if (!components) return data.read(object);
    const { artboard } = components;
    if (object.type === Type.StateMachine) {
      machine?.finish(false);
      machine = new MachineReader(object, artboard);
      artboard.stateMachines.push(machine.machine);
      return true;
    }
    if (object.type === Type.LinearAnimation) {
      artboard.animations.push(readAnimation(object));
      return true;
    }
    if (object.has(Key.frame) || object.type === Type.KeyFrameColor) {
      const animation = artboard.animations.at(-1);
      if (animation) readKeyFrame(object, animation);
      return false;
    }
    if (family === Family.Unknown && machine) {
      machine.readUnknown(object);
      return true;
    }
    const taken = family === Family.Other ? machine?.read(object) : components.read(object);
    return taken || data.read(object);
  }

  while (object.next()) {
    if (dispatch() && ++kept > LIMITS.objects) {
      throw new InputError({
        file,
        cause: `The file holds more than ${LIMITS.objects} names, states and transitions, which is the limit.`,
        mend: "Split it into smaller files.",
      });
    }
    if (!components) continue;
    const lastKey = object.skipArtwork();
    const animation = components.artboard.animations.at(-1);
    if (animation) animation.lastKey = Math.max(animation.lastKey, lastKey);
  }
  if (!hasBackboard) throw new CutShort();
  components?.finish();
  machine?.finish(true);
}
