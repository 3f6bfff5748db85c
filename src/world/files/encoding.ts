/** Says why Lua cannot read this source, when the cause is the way it was saved. */
export function encodingProblem(source: string): string | undefined {
  const marked = source.startsWith("\xff\xfe") || source.startsWith("\xfe\xff");
  const unmarked = /^(?:[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(source);
  const wide = source.startsWith("\xff\xfe\0\0") || source.startsWith("\0\0\xfe\xff");
  if (!marked && !unmarked && !wide) return undefined;
  return `the file is saved as ${wide ? "UTF-32" : "UTF-16"}, which Lua cannot read. Save it as UTF-8.`;
}
