/** The folder of `dist/` that holds bytecode for this Node.js, if the package was built with it. */
export const BYTECODE = `bytecode-${process.version}-${process.platform}-${process.arch}`;
