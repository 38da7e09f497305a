import type { Schema, SchemaObject } from '../schema';
import { lookupIn, type NameLookup } from './names';

/**
 * What judging needs of a schema. Schemas come in thousands of shapes, which makes each test for a keyword slow;
 * plans have one.
 */
export class Plan {
  readonly hasLogic: boolean;
  /** It could object to a node for being one, or for the names that it has. */
  readonly judgesKind: boolean;
  readonly countsNames: boolean;
  readonly required: readonly string[];
  readonly dependentRequired: readonly [string, readonly string[]][];
  readonly dependentSchemas: readonly [string, Schema][];
  readonly additionalProperties: Schema | undefined;
  readonly unevaluatedProperties: Schema | undefined;
  /** Unset if it says nothing of a node's entries. */
  readonly schemasFor: NameLookup | undefined;

  constructor(readonly schema: SchemaObject) {
    const { $ref, allOf, anyOf, oneOf, not, properties, patternProperties, additionalProperties } = schema;
    this.hasLogic = ($ref ?? allOf ?? anyOf ?? oneOf ?? not ?? schema.if) !== undefined;
    this.countsNames = 'propertyNames' in schema || 'minProperties' in schema || 'maxProperties' in schema;
    this.judgesKind =
      this.countsNames || (schema.type ?? 'object') !== 'object' || (schema.const ?? schema.enum) !== undefined;
    this.required = schema.required ?? NONE;
    this.dependentRequired = schema.dependentRequired ? Object.entries(schema.dependentRequired) : NONE;
    this.dependentSchemas = schema.dependentSchemas ? Object.entries(schema.dependentSchemas) : NONE;
    this.additionalProperties = additionalProperties;
    this.unevaluatedProperties = schema.unevaluatedProperties;
    this.schemasFor =
      (properties ?? patternProperties ?? additionalProperties) === undefined ? undefined : lookupIn(schema);
  }
}

const NONE: readonly never[] = [];
const plans = new WeakMap<SchemaObject, Plan>();

export function planOf(schema: SchemaObject): Plan {
  let plan = plans.get(schema);
  if (!plan) plans.set(schema, (plan = new Plan(schema)));
  return plan;
}
