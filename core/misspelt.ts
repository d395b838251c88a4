// This file warns of an option that is ignored because its name is slightly wrong. This cannot be an error, since
// programs may pass whole configurations with keys of their own.

/** Every option of a function. The type fails to compile where one is missing. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

/** Ordinary words that are one typing error away from an option, and so are not reported. */
const OTHER_WORDS = /^(model|modal|made|more|move|speed|send|shed|links|likes|lives|taken|deed|formal)$/;
/** In a name this short, another first letter makes another word: code, node, feed, keep. */
const SHORT_NAME = 7;

const warned = new Set<string>();

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** Whether two words are equal but for one letter that is added, dropped or changed, or two that are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  const isSwapped = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  if (isSwapped) return true;
  if (same === 0 && b.length < SHORT_NAME) return false;
  return restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1);
}

function isNearMiss(key: string, name: string): boolean {
  const [given, known] = [plain(key), plain(name)];
  return !OTHER_WORDS.test(given) && (`${given}es` === known || isOneSlipApart(given, known));
}

/** Reports each misspelling once in a process, on the console. It says nothing if the right name is also given. */
export function warnOfMisspelt(caller: string, options: object | undefined, names: object): void {
  for (const key in options) {
    if (Object.hasOwn(names, key) || warned.has(key)) continue;
    const likely = Object.keys(names).find((name) => !(name in options) && isNearMiss(key, name));
    if (likely === undefined) continue;
    warned.add(key);
    console.warn(
      `palstream: ${caller} has no option ${JSON.stringify(key)}, and ignores it; did you mean "${likely}"?`,
    );
  }
}
