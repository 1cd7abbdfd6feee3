import { object, packIds, type RivObject } from "../../../generator/rewrite/write.js";
import { machineObjects, type Machine } from "./machine.js";
import {
  TYPES,
  type PropertiesOf,
  type Property,
  type TypeName,
  type ValuesOf,
} from "../../../generator/rewrite/schema.js";

/** A component of an artboard, with what is needed to animate or bind it. */
export interface Part<T extends TypeName> {
  readonly id: number;
  readonly properties: PropertiesOf<T>;
}

export type Key = readonly [frame: number, value: number];

export interface Track {
  readonly id: number;
  readonly property: Property;
  readonly keys: readonly Key[];
}

/** Keys one property of a part. A lone number holds that value throughout. */
export function track<P extends string>(
  part: { readonly id: number; readonly properties: Readonly<Record<NoInfer<P>, Property>> },
  property: P,
  keys: number | readonly Key[],
): Track {
  return {
    id: part.id,
    property: part.properties[property],
    keys: typeof keys === "number" ? [[0, keys]] : keys,
  };
}

export interface Timing {
  /** Frames, at 60 a second. */
  readonly duration?: number;
  /** The end of the work area, which is the part that plays. */
  readonly workEnd?: number;
  readonly speed?: number;
  readonly loop?: boolean;
  /** The interpolator between keys. Without one they are joined by straight lines. */
  readonly ease?: number;
}

const INTERPOLATION = { linear: 1, cubic: 2 } as const;

/** Collects an artboard's objects, and hands out the indices by which they refer to each other. */
export class Artboard {
  readonly #components: RivObject[];
  readonly #animations: RivObject[][] = [];
  readonly #machines: RivObject[][] = [];
  #nextId = 1;

  constructor(values: ValuesOf<"Artboard">) {
    this.#components = [object("Artboard", values)];
  }

  add<T extends TypeName>(type: T, values: ValuesOf<T>): Part<T> {
    this.#components.push(object(type, values));
    return { id: this.#nextId++, properties: TYPES[type][1] };
  }

  /** Binds a property of the part added last. `path` is a view model's index, then properties'. */
  bind(property: Property, path: readonly number[]): void {
    const values = { propertyKey: property.key, sourcePathIds: packIds(path) };
    this.#components.push(object("DataBindContext", values));
  }

  animate(name: string, tracks: readonly Track[] = [], timing: Timing = {}): number {
    const { duration, workEnd, speed, loop, ease } = timing;
    const workArea = workEnd === undefined ? {} : { workStart: 0, workEnd, enableWorkArea: true };
    const loopValue = loop ? 1 : undefined;
    const objects = [object("LinearAnimation", { name, duration, speed, loopValue, ...workArea })];
    tracks.forEach(({ id, property, keys }, at) => {
      if (tracks[at - 1]?.id !== id) objects.push(object("KeyedObject", { objectId: id }));
      objects.push(object("KeyedProperty", { propertyKey: property.key }));
      for (const key of keys) objects.push(keyFrame(property, key, ease));
    });
    return this.#animations.push(objects) - 1;
  }

  machine(machine: Machine): number {
    return this.#machines.push(machineObjects(machine)) - 1;
  }

  objects(): RivObject[] {
    return [this.#components, ...this.#animations, ...this.#machines].flat();
  }
}

function keyFrame({ wire }: Property, [frame, value]: Key, ease: number | undefined): RivObject {
  if (wire === "uint") return object("KeyFrameId", { frame, value });
  return object(wire === "color" ? "KeyFrameColor" : "KeyFrameDouble", {
    frame,
    interpolationType: ease === undefined ? INTERPOLATION.linear : INTERPOLATION.cubic,
    interpolatorId: ease,
    value,
  });
}
