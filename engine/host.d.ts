// All that the engine takes from its host. It is type-checked without the DOM and without Node.

declare const performance: { now(): number };

declare class TextDecoder {
  constructor(encoding: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes: Uint8Array): string;
}
