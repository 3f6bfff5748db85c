/**
 * A packed chunk is one buffer: a header, the numbers (64-bit), the function records and the end offset of each
 * string (32-bit words), then the strings' bytes. Nothing is decoded before it is needed.
 *
 * A function record is its fields, then its upvalues (source, name), code, lines, constants, children (record
 * offsets) and locals (name, first pc, end pc).
 */
export const HEADER = { numberCount: 0, recordWords: 1, stringCount: 2, mainRecord: 3, words: 4 } as const;

export const FIELD = {
  parameterCount: 0,
  isVararg: 1,
  frameSize: 2,
  firstLine: 3,
  lastLine: 4,
  upvalueCount: 5,
  codeLength: 6,
  constantCount: 7,
  childCount: 8,
  localCount: 9,
  words: 10,
} as const;

/** The low two bits of a constant's word; the rest is an index, or the boolean. */
export const TAG = { string: 0, number: 1, boolean: 2, nil: 3 } as const;
