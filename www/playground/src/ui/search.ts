/** Finding names as people type them: without case, accents or punctuation. */

/** The letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ŧ: 't',
  ς: 'σ',
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** The words of `text`. The marks of other scripts, which are often vowels, stay. */
export function wordsOf(text: string): string[] {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(SPECIAL, (letter) => PLAIN[letter])
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u0652\u02b9-\u02bf]/g, '')
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .filter((word) => word !== '');
}

export const folded = (text: string): string => wordsOf(text).join('');

/**
 * The places of the `names` that match, best first: as typed, whole, by their start, by a part, and by all the words
 * in any order. `keys` holds each name `folded`.
 */
export function matching(names: string[], keys: string[], typed: string): number[] {
  const [literal, words] = [typed.trim(), wordsOf(typed)];
  const key = words.join('');
  const tiers: number[][] = [[], [], [], [], []];
  const tierOf = (name: string, other: string): number => {
    if (name === literal) return 0;
    // Nothing but punctuation was typed.
    if (key === '') return name.includes(literal) ? 3 : -1;
    if (!words.every((word) => other.includes(word))) return -1;
    return other === key ? 1 : other.startsWith(key) ? 2 : other.includes(key) ? 3 : 4;
  };
  names.forEach((name, at) => {
    tiers[tierOf(name, keys[at])]?.push(at);
  });
  return tiers.flat();
}
