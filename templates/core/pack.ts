/** The values of one input, by name. */
export type Members = Readonly<Record<string, number>>;

/** What a controller needs to know of a pack. `index.ts` exports it as `pack`. */
export interface Pack {
  readonly name: string;
  readonly fileName: string;
  readonly artboard: string;
  readonly stateMachine: string;
  /**
   * Only with `convertInputs`: the view model that has a property for each input, and the machine
   * that reads it. Icons then play that machine in place of `stateMachine`.
   */
  readonly viewModel?: PackViewModel | undefined;
  /** Only for an icon set: by icon, its own artboard and the machine that it plays. */
  readonly artboards?: Readonly<Record<number, IconArtboard>> | undefined;
  /** A hash of the file that the code was generated from. */
  readonly fingerprint: number;
  readonly inputs: readonly string[];
  readonly icon: Members;
  readonly color: Members;
  readonly background: Members;
  readonly hover: Members;
  /** Whether the file has the boolean input `Hover`. */
  readonly hasHover: boolean;
  /** The inputs beyond those of the manual, each with its named values or its type. */
  readonly extraInputs: Readonly<Record<string, Members | "number" | "boolean" | "trigger">>;
  /** The inputs of which a change shows only once `ClickTrigger` has fired. */
  readonly triggeredInputs: readonly string[];
  /** Worst cases, in milliseconds, measured from the pack's state machine. */
  readonly timing: {
    /** How long the machine can ignore `ClickTrigger` after it has read `IconIndex`. */
    readonly triggerIgnored: number;
    /** From a trigger that is heard until the machine reads `IconIndex`. */
    readonly close: number;
    /** From then until the icon is at rest. */
    readonly open: number;
    /** How long a change of any other input takes to show in full. */
    readonly style: number;
    /** How many frames one of these times can overrun by. */
    readonly overruns: number;
  };
  /** By icon, and 0 for none: the state whose entry shows that it has begun to open. */
  readonly openings: Readonly<Record<number, string>>;
}

export interface IconArtboard {
  readonly artboard: string;
  readonly stateMachine?: string | undefined;
  readonly viewModel?: PackViewModel | undefined;
}

export interface PackViewModel {
  readonly name: string;
  readonly stateMachine: string;
  /** By input, the properties whose names are not those of their inputs. */
  readonly renamed?: Readonly<Record<string, string>> | undefined;
}

export type Value<M extends Members> = M[keyof M];

/**
 * A member, given by value or by name. As a conditional type it loses its own name, so the compiler's
 * messages list the members.
 */
export type Choice<M extends Members> = [M] extends [never]
  ? Value<M>
  : (keyof M & string) | Value<M>;

/** The value for a value or name. Types cannot guard plain JavaScript or data, so this does. */
export function resolve<Found>(
  what: string,
  members: Readonly<Record<string, Found>>,
  given: unknown,
  otherwise = "",
): Found {
  const found = nameOf(members, given);
  if (found !== undefined) return members[found] as Found;
  const valid = Object.entries(members)
    .map(([name, value]) => `${name} (${value})`)
    .join(", ");
  throw new RangeError(
    `Invalid ${what}: ${JSON.stringify(given)}. Use one of ${valid}${otherwise}.`,
  );
}

/** The name of a member that is given by value or by name, or nothing if there is no such member. */
export function nameOf(
  members: Readonly<Record<string, unknown>>,
  given: unknown,
): string | undefined {
  return Object.keys(members).find((name) => name === given || members[name] === given);
}
