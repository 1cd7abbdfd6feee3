// Small state machines for `buildFile`, written as text.
import { groupBy } from "../../../generator/base/lists.js";
import { FLAG } from "../../../packs/build/riv/machine.js";

function condition(text) {
  const [, input, operator, value] = /^(\w+)([=!<>]*)(.*)/.exec(text);
  if (!operator) return [input];
  return operator === "=" ? [input, value === "true"] : [input, operator, Number(value)];
}

function transition(text) {
  const [from, to, ...words] = text.split(" ");
  const time = (key) => Number(words.find((word) => word.startsWith(key))?.slice(key.length) ?? 0);
  const [exitTime, mix, fade] = ["after:", "mix:", "fade:"].map(time);
  return {
    from,
    to,
    when: words.filter((word) => !word.includes(":")).map(condition),
    flags: (exitTime && FLAG.exitTime) | (fade && FLAG.earlyExit),
    exitTime,
    duration: mix || fade,
  };
}

/**
 * A layer with one transition for each text: its two states, then conditions such as `level>=2`,
 * `isOn=true` or a trigger's name. `after:200` is an exit time. `mix:50` is a blend that cannot be
 * interrupted, and `fade:50` one that can. Each state plays an animation of its name.
 */
export function layer(...texts) {
  const all = texts.map(transition);
  const byState = groupBy(all, ({ from }) => from);
  const states = new Set(all.flatMap(({ from, to }) => [from, to]));
  return { name: "Layer", states: [...states].map((id) => ({ id, transitions: byState.get(id) })) };
}

export const number = (name, value) => ({ name, type: "number", value });
export const boolean = (name, value) => ({ name, type: "boolean", value });
export const trigger = (name) => ({ name, type: "trigger" });

/** An artboard with one machine. */
export const artboard = (name, inputs, ...layers) => ({
  name,
  machines: [{ name: "Machine", inputs, layers }],
});
