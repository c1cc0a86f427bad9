import { isUtf8 } from 'node:buffer';

/** A file's bytes as text, one character a byte, without what editors add: byte-order marks, UTF-16 and foreign line ends. */
export function decodeSource(bytes: Buffer): string {
  const text = withoutMark(bytes).toString('latin1');
  if (!text.includes('\r')) return text;
  // Where lines end in LF, a lone CR is data.
  return text.includes('\n') ? text.replaceAll('\r\n', '\n') : text.replaceAll('\r', '\n');
}

function withoutMark(bytes: Buffer): Buffer {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const littleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  if (!littleEndian && !(bytes[0] === 0xfe && bytes[1] === 0xff)) return bytes;
  const units = Buffer.from(bytes.subarray(2, bytes.length & ~1));
  return Buffer.from((littleEndian ? units : units.swap16()).toString('utf16le'), 'utf8');
}

/** Source text as a path or message. What is not UTF-8 is taken to be Latin-1, or decoded already. */
export function bytesToUnicode(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : text;
}

/** A path or command-line word as source text. */
export function unicodeToBytes(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}
