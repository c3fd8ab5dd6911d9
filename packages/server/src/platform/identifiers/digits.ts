const HAN_DIGITS = "〇一二三四五六七八九";
const DIGIT = /\p{Nd}/u;

/** Keyboards type the digits of their own script: Arabic, Devanagari, Thai, full-width and so on. */
export function toAsciiDigits(text: string): string {
  return text
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[零〇一二三四五六七八九]/g, (digit) => String(Math.max(0, HAN_DIGITS.indexOf(digit))));
}

/** Unicode keeps each script's digits together, from zero to nine. Some sets follow one another without a gap. */
function digitValue(digit: string): string {
  const codePoint = digit.codePointAt(0) as number;
  let first = codePoint;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first -= 1;
  return String((codePoint - first) % 10);
}
