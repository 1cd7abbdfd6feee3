/** A pattern with Unicode classes takes about 1 ms to compile, which plain text can spare. */
export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);
