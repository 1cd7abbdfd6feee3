/** Makes a value when it is first asked for, so that a run that needs none pays nothing. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
