// The runtime tells of a state only by its animation's name, and names can repeat. States refer to
// animations by index, so a copy of the file with other names behaves exactly like the original.
import { isType, readObjects } from "../../rewrite/read.js";
import { withValues, writeRiv } from "../../rewrite/write.js";

/** A copy of a valid `.riv` whose animations are called "0", "1"… in the order of the file. */
export function tagAnimations(bytes: Uint8Array): Uint8Array {
  const file = readObjects(bytes);
  let count = 0;
  const objects = file.objects.map((each) =>
    isType(each, "LinearAnimation")
      ? withValues(each, "LinearAnimation", { name: String(count++) })
      : each,
  );
  return writeRiv({ ...file, objects });
}
