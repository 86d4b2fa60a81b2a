// The codecs of calls, for a property that uses `apply`. A call's value is its arguments, its label and its hidden lists.
import type { Value } from "@pun-lang/interpreter";
import type { Ref, TypeNode } from "../../schema.js";
import { isNarrow, partsIn, type Service } from "../../services.js";
import type { Tables } from "../callbacks.js";
import type { Builder, Codec, Form } from "../codec.js";
import type { HiddenPart } from "../hidden.js";
import { type Recipe, recipeOfExample, tagged } from "../recipe.js";
import type { Scalars } from "../scalars.js";
import { appliedStrikesCodec } from "../strikes.js";
import { keepBeside, type MadeCall } from "./made.js";
import { LABELS, Reference } from "./reference.js";
import { sequenceDraw } from "./sequences.js";
import { slotCodec } from "./slot-codec.js";
import { type Slot, withSlots } from "./slots.js";

/** Once the inputs have one of these parts, each call has such a list of its own. Users' stores hold these names. */
const LISTS: { readonly [Part in HiddenPart]?: (builder: Builder) => Codec } = {
  faults: appliedStrikesCodec,
};

const CALL = tagged("call");

/** Only so many of an array's first items can be chosen. */
const ITEMS = 64;

export interface CallsOptions {
  readonly services: readonly Service[];
  readonly parts: ReadonlySet<HiddenPart>;
}

export interface CallsContext {
  readonly builder: Builder;
  readonly scalars: Scalars;
  of(ref: Ref): Codec;
}

export class Calls {
  readonly types: readonly TypeNode[];
  private readonly slots: ReadonlyMap<Ref, Slot>;
  private readonly services: ReadonlyMap<Ref, Service>;
  private readonly label: Codec<number>;
  private readonly item: Codec<number>;
  private readonly lists: readonly (readonly [HiddenPart, Codec])[];
  private references = 0;

  constructor(
    private readonly declared: readonly TypeNode[],
    { services, parts }: CallsOptions,
    private readonly context: CallsContext,
  ) {
    const { builder, scalars } = context;
    ({ types: this.types, slots: this.slots } = withSlots(declared, services));
    this.services = new Map(services.flatMap((one) => one.methods.map(({ type }) => [type, one] as const)));
    this.label = scalars.within(0, LABELS - 1);
    builder.draws.set(this.label.shape, ({ random }) => random.below(LABELS));
    this.item = scalars.within(0, ITEMS - 1);
    this.lists = [...parts]
      .sort()
      .flatMap((part) => (LISTS[part] ? [[part, LISTS[part](builder)] as const] : []));
  }

  /** A list of anything but calls is left as it is. */
  drawAsSequence(element: Ref, list: Codec): void {
    // The types that `unknown` and the schemas add come after these, and hold no call.
    const node = this.types.at(element);
    if ((node?.kind === "union" ? node.members : [element]).some((one) => this.services.has(one)))
      this.context.builder.draws.set(list.shape, sequenceDraw(list.shape));
  }

  /** Gives nothing unless the type is a slot. */
  codecOf(ref: Ref): Codec | undefined {
    const slot = this.slots.get(ref);
    if (slot === undefined) return undefined;
    const { context, label, item } = this;
    const { brand } = this.declared[slot.type];
    const fits = this.testOf(slot);
    return slotCodec(context.builder, slot, {
      label,
      item,
      drawn: slot.drawn === undefined ? undefined : context.of(slot.drawn),
      build: (link, drawn) => {
        // A report says whether a brand was forged, so it must hear of each.
        if (drawn && link === undefined && brand === undefined) return drawn.value;
        this.references++;
        return new Reference(link, drawn, fits, brand);
      },
    });
  }

  private testOf({ type, drawn }: Slot): (value: unknown) => boolean {
    const met = new Set([type]);
    for (const ref of met) for (const part of partsIn(this.declared[ref])) met.add(part);
    if (this.declared[type].kind === "number" && !isNarrow(this.declared[type])) return Number.isFinite;
    if (drawn === undefined || ![...met].some((ref) => isNarrow(this.declared[ref]))) return () => true;
    const codec = this.context.of(drawn);
    return (value) => {
      try {
        return codec.load(recipeOfExample(value)) !== undefined;
      } catch {
        // A result may have a cycle, or a getter that throws.
        return false;
      }
    };
  }

  /** Gives the form as it is, unless the type is a call. The one field of a call's plain form is its arguments. */
  formOf(ref: Ref, plain: Form): Form {
    const service = this.services.get(ref);
    if (service === undefined || plain.fields.length !== 1) return plain;
    const [args] = plain.fields;
    const { lists } = this;
    const counted: Codec<{ made: unknown[]; hasReferences: boolean; value: Value; tables: Tables }> = {
      ...args,
      make: (value, tables) => {
        const before = this.references;
        const made = args.make(value, tables) as unknown[];
        return { made, hasReferences: this.references > before, value, tables };
      },
    };
    const raw = lists.map(([, codec]): Codec => ({ ...codec, make: (value) => value }));
    return {
      fields: [counted, this.label, ...raw],
      build: ([first, label, ...values]) => {
        const { made, hasReferences, value, tables } = first as ReturnType<typeof counted.make>;
        const beside: MadeCall = {
          service,
          label: label as number,
          args: made,
          hasReferences,
          remake: (others) => args.make(value, others) as unknown[],
          partOf: (part) => values[lists.findIndex(([name]) => name === part)] as Value | undefined,
        };
        return keepBeside(plain.build([made]) as object, beside, tables);
      },
      write: ([saved, label, ...rest]) =>
        CALL.write([plain.write([saved]), label, ...rest.map((one, at) => [lists[at][0], one])]),
      parse(recipe) {
        const [inner, label = 0, ...rest] = CALL.parse(recipe) ?? [recipe as Recipe];
        const parts = plain.parse(inner);
        const saved = new Map(rest.filter(Array.isArray) as unknown as [string, Recipe][]);
        return parts && [parts[0], label, ...lists.map(([name]) => saved.get(name) ?? [])];
      },
    };
  }
}
