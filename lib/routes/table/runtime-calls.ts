/** A value in a record that the browser computes, with a function of `runtime/entries/records.ts`. */
export class RuntimeCall {
  constructor(
    readonly name: 'redirectFrom' | 'numericProps',
    readonly values: unknown[],
  ) {}
}
