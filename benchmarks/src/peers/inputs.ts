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

/** Makes a function that discards the test unless all its arguments are valid. */
export type Given<Subject> = (valid: (subject: Subject) => boolean) => (...subjects: Subject[]) => void;

export const precondition =
  <Subject>({ alwaysValid }: Inputs<Subject>): Given<Subject> =>
  (valid) =>
    alwaysValid ? () => {} : (...subjects) => fc.pre(subjects.every(valid));

type ArbitrariesFor<Args> = { [At in keyof Args]: fc.Arbitrary<Args[At]> };
type Some = [unknown, ...unknown[]];

export function withArbitraries<Laws extends Record<string, (...args: never) => boolean>>(
  laws: Laws,
  arbitraries: { [Name in keyof Laws]: ArbitrariesFor<Parameters<Laws[Name]>> },
): Properties {
  const propertyOf = (name: string): Property =>
    fc.property(
      ...(arbitraries[name] as ArbitrariesFor<Some>),
      laws[name] as unknown as (...args: Some) => boolean,
    ) as Property;
  return Object.fromEntries(Object.keys(laws).map((name) => [name, propertyOf(name)]));
}
