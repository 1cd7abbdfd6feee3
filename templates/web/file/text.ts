import { withDeprecated } from "../compatibility.js";
import { checkType, given, lookUp } from "./checks.js";
import { changing, remembering, watch, type Scene } from "./scene.js";

export function text(scene: Scene): object {
  const { rive, artboard } = scene;
  const quietly = <Result>(work: () => Result) => withDeprecated(["text-runs"], work);

  const get = remembering(scene, (name) => {
    const { path } = lookUp("text run", artboard.textRuns, name);
    const read = () =>
      path === undefined
        ? rive.getTextRunValue(name)
        : rive.getTextRunValueAtPath(name.slice(path.length + 1), path);
    return quietly(read) ?? "";
  });

  function set(name: string, value: unknown): void {
    const { path } = lookUp("text run", artboard.textRuns, name);
    checkType(name, "string", value);
    quietly(() => {
      if (path === undefined) rive.setTextRunValue(name, value as string);
      else rive.setTextRunValueAtPath(name.slice(path.length + 1), value as string, path);
    });
  }

  const assign = changing(scene, (values: object | undefined) => {
    for (const [name, value] of given(values)) set(name, value);
  });
  const on = (name: string, listener: () => void) => watch(scene, () => get(name), listener);

  assign(scene.options.text);
  return artboard.textRuns ? { text: { get, set: changing(scene, set), assign, on } } : {};
}
