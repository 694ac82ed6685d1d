export const longestKeyBytes = 1024;

const encoder = new TextEncoder();

export function keyBytes(key: string): number {
  return encoder.encode(key).length;
}

/** A bucket can hold keys that a storage cannot name, such as folder markers. This does not check the length. */
export function followsKeyRules(key: string): boolean {
  return key.isWellFormed() && !/[\u0000-\u001f\u007f]|(?:^|\/)\.{0,2}(?:\/|$)/.test(key);
}

/** 16 characters that are safe in a key and in a header. */
export function randomId(): string {
  const id = crypto.randomUUID();
  return id.slice(0, 8) + id.slice(-8);
}
