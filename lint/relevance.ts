let last = { text: "", isRelevant: false };

/** Whether a file may have a spec or a marker. The first rule searches; the rest reuse its answer. */
export function isRelevant(text: string): boolean {
  if (text !== last.text) last = { text, isRelevant: /@arg-?pars|argspec:/i.test(text) };
  return last.isRelevant;
}
