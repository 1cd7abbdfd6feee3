// Gives inputs their properties, and writes those among the objects before the first artboard.
import { PROPERTIES } from "../read/riv/data.js";
import type {
  Artboard,
  Input,
  PropertyType,
  RiveDocument,
  StateMachine,
  ViewModel,
} from "../read/riv/document.js";
import type { Binding } from "./machine.js";
import { isType, numbersOf } from "./read.js";
import type { TypeName } from "./schema.js";
import { propertyNames } from "./twins.js";
import { object, type RivObject } from "./write.js";

export interface NamedBinding extends Binding {
  readonly name: string;
}

/** The properties that one view model gains. */
class Additions {
  readonly index: number;
  readonly name: string;
  readonly added = new Map<string, NamedBinding>();
  /** The view model as the file has it. */
  readonly #own: Pick<ViewModel, "properties" | "instances">;
  readonly #present: ReadonlySet<string>;

  constructor(index: number, own: Pick<ViewModel, "name" | "properties" | "instances">) {
    this.index = index;
    this.name = own.name;
    this.#own = own;
    this.#present = new Set(own.properties.map(({ name }) => name));
  }

  /** Whether there will be an instance that holds the defaults of the inputs. */
  get hasInstance(): boolean {
    return this.#own.instances.length > 0 || this.#own.properties.every(({ type }) => BLANK[type]);
  }

  /** A property for each input of a machine, or nothing if all the names for one are taken. */
  bind(artboard: Artboard, machine: StateMachine): NamedBinding[] | undefined {
    const chosen: [Input, string][] = [];
    for (const [input, names] of propertyNames(artboard, machine)) {
      const name = names.find((each) => this.#suits(each, input));
      if (name === undefined) return undefined;
      chosen.push([input, name]);
    }
    return chosen.map(([input, name]) => {
      const path = this.added.get(name)?.path ?? [
        this.index,
        this.#own.properties.length + this.added.size,
      ];
      this.added.set(name, { input, name, path });
      return { input, name, path };
    });
  }

  /** Machines share a property if their inputs are alike. The file's own are never shared. */
  #suits(name: string, input: Input): boolean {
    const other = this.added.get(name)?.input;
    if (!other) return !this.#present.has(name);
    return other.type === input.type && defaultOf(other) === defaultOf(input);
  }

  /** The new properties, then an instance if the view model had none. */
  properties(): RivObject[] {
    const properties = Array.from(this.added.values(), ({ input, name }) =>
      object(PROPERTY[input.type], { name }),
    );
    if (properties.length === 0 || this.#own.instances.length > 0 || !this.hasInstance)
      return properties;
    const blanks = this.#own.properties.flatMap(({ type }, viewModelPropertyId) =>
      BLANK[type] ? object(BLANK[type], { viewModelPropertyId }) : [],
    );
    const instance = object("ViewModelInstance", { name: "Default", viewModelId: this.index });
    return [...properties, instance, ...blanks, ...this.values()];
  }

  values(): RivObject[] {
    return Array.from(this.added.values(), ({ input, path: [, viewModelPropertyId] }) =>
      input.type === "trigger"
        ? object("ViewModelInstanceTrigger", { viewModelPropertyId })
        : object(VALUE[input.type], { viewModelPropertyId, propertyValue: input.default }),
    );
  }
}

const PROPERTY = {
  number: "ViewModelPropertyNumber",
  boolean: "ViewModelPropertyBoolean",
  trigger: "ViewModelPropertyTrigger",
} as const;
const VALUE = { number: "ViewModelInstanceNumber", boolean: "ViewModelInstanceBoolean" } as const;

/** The kinds of property that an instance can hold without a value, as a blank instance does. */
const BLANK: {
  readonly [Type in PropertyType]?: Extract<
    TypeName,
    `ViewModelInstance${"Number" | "Boolean" | "Trigger" | "String" | "Color" | "Enum" | "List"}`
  >;
} = {
  ...VALUE,
  trigger: "ViewModelInstanceTrigger",
  string: "ViewModelInstanceString",
  color: "ViewModelInstanceColor",
  enum: "ViewModelInstanceEnum",
  list: "ViewModelInstanceList",
};

export const defaultOf = (input: Input): number | boolean | undefined =>
  input.type === "trigger" ? undefined : input.default;

/** The view models of a file as it is converted: its own, then one for each artboard without. */
export class ViewModels {
  readonly #all: Additions[];
  readonly #own: number;
  readonly #byArtboard = new Map<Artboard, Additions>();
  readonly #names: Set<string>;

  constructor({ viewModels, artboards }: RiveDocument) {
    this.#all = viewModels.map((each, at) => new Additions(at, each));
    this.#own = viewModels.length;
    this.#names = new Set(viewModels.map(({ name }) => name));
    for (const artboard of artboards) {
      const own = this.#all[artboard.viewModel];
      if (own) this.#byArtboard.set(artboard, own);
    }
  }

  of(artboard: Artboard): Additions {
    const known = this.#byArtboard.get(artboard);
    if (known) return known;
    const wanted = `${artboard.name} Inputs`.trim();
    let name = wanted;
    for (let count = 2; this.#names.has(name); count++) name = `${wanted} ${count}`;
    const created = new Additions(this.#all.length, { name, properties: [], instances: [] });
    this.#all.push(created);
    this.#names.add(name);
    this.#byArtboard.set(artboard, created);
    return created;
  }

  /** The objects before the first artboard, with all that was added. No index of theirs changes. */
  writeInto(header: readonly RivObject[]): RivObject[] {
    /** By view model, the object that its new properties follow. */
    const ends: RivObject[] = [];
    for (const each of header) {
      if (isType(each, "ViewModel")) ends.push(each);
      else if (PROPERTIES.has(each.type) && ends.length > 0) ends[ends.length - 1] = each;
    }
    const additionsAfter = new Map(ends.map((end, at) => [end, this.#all[at]]));
    const extended = header.flatMap((each) => {
      const instance = numbersOf(each, "ViewModelInstance");
      const added = instance
        ? this.#all[instance.viewModelId ?? 0]?.values()
        : additionsAfter.get(each)?.properties();
      return [each, ...(added ?? [])];
    });
    const created = this.#all
      .slice(this.#own)
      .flatMap((each) => [object("ViewModel", { name: each.name }), ...each.properties()]);
    return [...extended, ...created];
  }
}
