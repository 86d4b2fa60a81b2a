import fc from "fast-check";

/** The generators that a workload's properties draw on. */
export interface Inputs<Subject> {
  /** A tree or a term. */
  readonly subject: fc.Arbitrary<Subject>;
  /** True if every subject meets the precondition, so that no property has to check it. */
  readonly alwaysValid: boolean;
}

export interface MapInputs<Tree> extends Inputs<Tree> {
  readonly key: fc.Arbitrary<number>;
  readonly value: fc.Arbitrary<number>;
}

export type Property = fc.IProperty<unknown[]>;

export type Properties = Readonly<Record<string, Property>>;

/** A function that discards the test unless all its arguments are valid. */
export function precondition<Subject>(
  { alwaysValid }: Inputs<Subject>,
  valid: (subject: Subject) => boolean,
): (...subjects: Subject[]) => void {
  return alwaysValid ? () => {} : (...subjects) => fc.pre(subjects.every(valid));
}
