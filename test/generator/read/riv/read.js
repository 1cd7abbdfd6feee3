import { buildModel } from "../../../../generator/model/index.js";
import { readRiv } from "../../../../generator/read/riv/index.js";

/** The document, the model and the warnings for some bytes. */
export function read(bytes, name = "file") {
  const fileName = `${name}.riv`;
  const source = { name, fileName, riv: { label: fileName, bytes }, paths: [] };
  const document = readRiv(bytes, fileName);
  return { source, document, ...buildModel({ source, document, kind: "file" }) };
}

/** The problem for which some bytes are refused. */
export function refusal(bytes) {
  try {
    read(bytes);
  } catch (error) {
    if (error.name === "InputError") return error.problem;
    throw error;
  }
  throw new Error("The file was accepted.");
}
