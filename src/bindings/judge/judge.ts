import { isNode, type Entry, type NodeInstance } from '../decode/instance';
import { UNKNOWN, type Data, type Value } from '../decode/value';
import { LIMITS, UnusableBinding } from '../limits';
import { isObject, type Schema, type SchemaObject } from '../schema';
import { schemasForName } from './names';
import { planOf, type Plan } from './plan';
import { valueCheckOf } from './value-check';
import { fails, failure, PASS, surelyPasses, Tally, UNSURE, type Verdict } from './verdict';

/** The schemas that speak of one node or value, with `$ref`s followed and conditions decided. */
interface InForce {
  readonly schemas: Set<SchemaObject>;
  /** A `$ref` leads to a schema that is not loaded, which may allow anything. */
  open: boolean;
}

const STEPS_PER_VALUE = 100;

function namesTestedBy(condition: Schema | undefined): string[] {
  if (!isObject(condition)) return [];
  const inner = [condition.not, ...(condition.anyOf ?? condition.allOf ?? condition.oneOf ?? [])];
  return [...Object.keys(condition.properties ?? {}), ...(condition.required ?? []), ...inner.flatMap(namesTestedBy)];
}

/**
 * Walks a binding over a node, and has ajv check each value that it reaches. Compiled whole, a binding would cost up
 * to 200 ms, mostly for properties that the node does not have, and could not answer "unsure" for an incomplete tree.
 */
export class Judge {
  readonly #childVerdicts = new WeakMap<NodeInstance, Map<Schema, Verdict>>();
  /** Those that ran out of steps once are not given as many again for each node. */
  readonly #exhausting = new WeakSet<SchemaObject>();
  #stepsLeft = 0;

  constructor(private readonly resolve: (ref: string) => Schema | undefined) {}

  /** Throws an UnusableBinding if the schema never ends. */
  judge(schema: Schema, subject: Entry): Verdict {
    return this.#withinBudget(schema, subject, () => this.#judge(schema, subject, 0));
  }

  /** Of a choice, the branches that match count, or all if none does. Throws as `judge` does. */
  inForce(schemas: readonly Schema[], node: NodeInstance): InForce {
    const found = { schemas: new Set<SchemaObject>(), open: false };
    for (const schema of schemas) this.#withinBudget(schema, node, () => this.#gather(schema, node, found, 0));
    return found;
  }

  #withinBudget<T>(schema: Schema, subject: Entry, work: () => T): T {
    if (!isObject(schema)) return work();
    const steps = LIMITS.steps + (isNode(subject) ? STEPS_PER_VALUE * subject.weight : 0);
    this.#stepsLeft = this.#exhausting.has(schema) ? 0 : steps;
    try {
      return work();
    } catch (error) {
      throw error instanceof RangeError ? new UnusableBinding('Its $refs nest too deeply for this tree') : error;
    } finally {
      if (this.#stepsLeft < 0) this.#exhausting.add(schema);
    }
  }

  #judge(schema: Schema | undefined, subject: Entry, depth: number): Verdict {
    if (schema === undefined || schema === true) return PASS;
    if (schema === false) return failure({ keyword: 'false', schema: {} });
    if (!isNode(subject) && subject.data === UNKNOWN) return UNSURE;
    if (depth > LIMITS.schemaDepth) {
      throw new UnusableBinding(`Its $refs loop, or nest deeper than the limit of ${LIMITS.schemaDepth}`);
    }
    if (--this.#stepsLeft < 0) throw new UnusableBinding(`Its $refs multiply past the limit of ${LIMITS.steps} steps`);

    const plan = planOf(schema);
    const tally = new Tally();
    if (isNode(subject)) this.#judgeNode(plan, subject, tally, depth);
    else this.#judgeValue(schema, subject, tally);
    if (plan.hasLogic) this.#judgeLogic(schema, subject, tally, depth + 1);
    return surelyPasses(tally) ? PASS : tally;
  }

  #judgeLogic(schema: SchemaObject, subject: Entry, tally: Tally, depth: number): void {
    const here = isNode(subject) ? { node: subject } : undefined;
    if (schema.$ref !== undefined) {
      const target = this.resolve(schema.$ref);
      tally.add(target === undefined ? UNSURE : this.#judge(target, subject, depth), here);
    }
    if (schema.allOf) for (const part of schema.allOf) tally.add(this.#judge(part, subject, depth), here);
    if (schema.anyOf) tally.add(this.#judgeChoice('anyOf', schema, subject, depth), here);
    if (schema.oneOf) tally.add(this.#judgeChoice('oneOf', schema, subject, depth), here);
    if (schema.not !== undefined) {
      const inner = this.#judge(schema.not, subject, depth);
      if (!fails(inner)) tally.add(inner.unsure ? UNSURE : failure({ keyword: 'not', schema }), here);
    }
    if (schema.if !== undefined) {
      const test = this.#judge(schema.if, subject, depth);
      const branch = fails(test) ? schema.else : schema.then;
      const verdict = fails(test) || !test.unsure ? this.#judge(branch, subject, depth) : UNSURE;
      tally.add(verdict, fails(verdict) && here ? { ...here, given: namesTestedBy(schema.if) } : undefined);
    }
  }

  #judgeChoice(keyword: 'anyOf' | 'oneOf', schema: SchemaObject, subject: Entry, depth: number): Verdict {
    const verdicts: Verdict[] = [];
    for (const branch of schema[keyword] ?? []) {
      const verdict = this.#judge(branch, subject, depth);
      if (keyword === 'anyOf' && surelyPasses(verdict)) return PASS;
      verdicts.push(verdict);
    }
    const possible = verdicts.filter((verdict) => !fails(verdict));
    const sure = possible.filter(surelyPasses);
    if (possible.length > 0 && sure.length < 2) return possible.length === sure.length ? PASS : UNSURE;
    return failure({ keyword, schema, branches: verdicts.map(({ faults }) => faults) });
  }

  #judgeValue(schema: SchemaObject, { data, bits }: Value, tally: Tally): void {
    tally.add(
      valueCheckOf(schema).judge(data, bits, (inner, item) => this.#judge(inner, { data: item as Data, bits }, 0)),
    );
  }

  #judgeNode(plan: Plan, node: NodeInstance, tally: Tally, depth: number): void {
    const { schema } = plan;
    const { entries, partial } = node;
    if (plan.judgesKind) tally.add(this.#judgeKind(plan, node), { node });
    for (const missing of plan.required) {
      if (!entries.has(missing)) tally.add(partial ? UNSURE : failure({ keyword: 'required', schema, node, missing }));
    }
    for (const [neededBy, needs] of plan.dependentRequired) {
      if (!entries.has(neededBy)) continue;
      for (const missing of needs) {
        if (!entries.has(missing))
          tally.add(partial ? UNSURE : failure({ keyword: 'dependentRequired', schema, node, missing, neededBy }));
      }
    }
    for (const [name, dependent] of plan.dependentSchemas) {
      if (entries.has(name))
        tally.add(this.#judge(dependent, node, depth + 1), { node, given: [name], neededBy: name });
    }
    this.#judgeEntries(plan, node, tally);
    if (plan.unevaluatedProperties !== undefined) this.#judgeUnevaluated(schema, node, tally, depth);
  }

  /** Whether a node may stand here at all, where the schema may have a value in mind. */
  #judgeKind({ schema, countsNames }: Plan, node: NodeInstance): Verdict {
    const names = countsNames ? Object.fromEntries([...node.entries.keys()].map((name) => [name, true])) : {};
    const tally = new Tally();
    this.#judgeValue(schema, { data: names as unknown as Data, bits: 32 }, tally);
    return tally;
  }

  #judgeEntries({ schema, schemasFor, additionalProperties }: Plan, node: NodeInstance, tally: Tally): void {
    if (!schemasFor) return;
    // Cheaper than a loop over pairs until the engine has optimised it, which a single run never reaches.
    node.entries.forEach((entry, name) => {
      const listed = schemasFor(name);
      if (listed.length > 0) for (const inner of listed) this.#judgeEntry(inner, node, name, entry, tally);
      else if (additionalProperties) this.#judgeEntry(additionalProperties, node, name, entry, tally);
      else if (additionalProperties === false)
        tally.add(failure({ keyword: 'additionalProperties', schema, node, name }));
    });
    if (!node.partial) return;
    for (const name in schema.properties) tally.unsure ||= schema.properties[name] !== true && !node.entries.has(name);
  }

  #judgeEntry(schema: Schema, node: NodeInstance, name: string, entry: Entry, tally: Tally): void {
    if (schema === true) return;
    if (!schema || !isNode(entry)) {
      const verdict = this.#judge(schema, entry, 0);
      if (verdict === PASS) return;
      const other = fails(verdict) && !isNode(entry) && entry.otherwise && this.#judge(schema, entry.otherwise, 0);
      return tally.add(other && !fails(other) ? other : verdict, { node, name });
    }
    const known = this.#childVerdicts.get(entry) ?? new Map<Schema, Verdict>();
    const verdict = known.get(schema) ?? this.#judge(schema, entry, 0);
    this.#childVerdicts.set(entry, known.set(schema, verdict));
    tally.add(verdict);
  }

  /** Unlike in JSON Schema, a name still counts as known when its schema fails, so that one mistake gives one finding. */
  #judgeUnevaluated(schema: SchemaObject, node: NodeInstance, tally: Tally, depth: number): void {
    const rest = schema.unevaluatedProperties ?? true;
    if (rest === true) return;
    const found = { schemas: new Set<SchemaObject>(), open: false };
    this.#gather(schema, node, found, depth);
    const schemas = [...found.schemas];
    if (schemas.some((it) => it.additionalProperties || (it !== schema && it.unevaluatedProperties))) return;
    for (const [name, entry] of node.entries) {
      if (schemas.some((it) => schemasForName(it, name).length > 0)) continue;
      const inner = new Tally();
      this.#judgeEntry(rest, node, name, entry, inner);
      if (!fails(inner)) continue;
      const branches = rest ? [inner.faults] : undefined;
      tally.add(found.open ? UNSURE : failure({ keyword: 'unevaluatedProperties', schema, node, name, branches }));
    }
  }

  #gather(schema: Schema | undefined, node: NodeInstance, found: InForce, depth: number): void {
    if (!isObject(schema) || found.schemas.has(schema) || depth > LIMITS.schemaDepth) return;
    found.schemas.add(schema);
    const gather = (inner: Schema | undefined): void => this.#gather(inner, node, found, depth + 1);
    if (schema.$ref !== undefined) {
      const target = this.resolve(schema.$ref);
      found.open ||= target === undefined;
      gather(target);
    }
    schema.allOf?.forEach(gather);
    for (const name in schema.dependentSchemas) if (node.entries.has(name)) gather(schema.dependentSchemas[name]);
    for (const branches of [schema.anyOf, schema.oneOf]) {
      const matching = branches?.filter((branch) => !fails(this.#judge(branch, node, depth + 1)));
      (matching?.length ? matching : branches)?.forEach(gather);
    }
    if (schema.if === undefined) return;
    const test = this.#judge(schema.if, node, depth + 1);
    if (!fails(test)) [schema.if, schema.then].forEach(gather);
    if (!surelyPasses(test)) gather(schema.else);
  }
}
