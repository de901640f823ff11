export type PhpValue = string | PhpArray;
export type PhpArray = Map<string, PhpValue>;

const HEAD = /^(?:N;|[bid]:([^;]*);|s:(\d+):"|a:(\d+):\{|O:\d+:"[^"]*":(\d+):\{)/;
const MAX_DEPTH = 20;

function readValue(cursor: { bytes: Buffer; at: number }, depth: number): PhpValue {
  const head = HEAD.exec(cursor.bytes.toString('latin1', cursor.at, cursor.at + 120));
  if (!head || depth > MAX_DEPTH) throw new SyntaxError('Not serialised PHP.');
  const [whole, scalar = '', length, arraySize, objectSize] = head;
  cursor.at += whole.length;
  if (length) {
    // The length counts bytes. After a careless search and replace it is wrong, and the closing quote decides.
    const start = cursor.at;
    const stated = start + Number(length);
    const end =
      cursor.bytes.toString('latin1', stated, stated + 2) === '";' ? stated : cursor.bytes.indexOf('";', start);
    if (end < 0) throw new SyntaxError('Unclosed string.');
    cursor.at = end + 2;
    return cursor.bytes.toString('utf8', start, end);
  }
  const size = arraySize ?? objectSize;
  if (!size) return scalar;
  const array: PhpArray = new Map();
  for (let left = Number(size); left > 0; left--) {
    array.set(String(readValue(cursor, depth + 1)), readValue(cursor, depth + 1));
  }
  cursor.at++;
  return array;
}

/** An array from PHP's `serialize`, with every scalar as text. Empty when the text is anything else. */
export function unserializeArray(text = ''): PhpArray {
  try {
    const value = readValue({ bytes: Buffer.from(text), at: 0 }, 0);
    return value instanceof Map ? value : new Map();
  } catch {
    return new Map();
  }
}
