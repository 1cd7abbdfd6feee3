/** `hoverOn` for `hover-on`. */
export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());

/** `hover-on` for `hoverOn`. */
export const dashCase = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
