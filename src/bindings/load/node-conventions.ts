import { COMBINATORS, isObject, type Schema, type SchemaObject } from '../schema';
import { RAGGED_MATRICES } from './standard-types';
import { applyValueConventions, type Setting } from './value-conventions';

const ALLOWED_EVERYWHERE = [
  ...['$nodename', 'phandle', 'status', 'secure-status'],
  ...['pre-sram', 'verify', 'pre-ram', 'some-ram', 'all'].map((phase) => `bootph-${phase}`),
];
const ALLOWED_WITH_CLOCKS = ['s', '-rates', '-rates-u64', '-parents', '-sscs'].map((end) => `assigned-clock${end}`);

const UNTOUCHED = new Set(['description', '$ref', 'type', 'deprecated', 'default']);

const eitherInterrupts = (): Schema[] => [{ required: ['interrupts'] }, { required: ['interrupts-extended'] }];

function splitDependencies(schema: SchemaObject): void {
  if (!schema.dependencies) return;
  for (const [name, needs] of Object.entries(schema.dependencies)) {
    if (Array.isArray(needs)) (schema.dependentRequired ??= {})[name] = needs;
    else (schema.dependentSchemas ??= {})[name] = needs;
  }
  schema.dependencies = undefined;
}

/** Whatever a binding says of `interrupts` holds for `interrupts-extended` too. */
function allowExtendedInterrupts(schema: SchemaObject, isChoice: boolean): void {
  const { properties, required, dependentRequired } = schema;
  if (properties && ('interrupts' in properties || 'interrupt-controller' in properties)) {
    properties['interrupt-parent'] ??= true;
    if (properties.interrupts !== undefined)
      properties['interrupts-extended'] ??= structuredClone(properties.interrupts);
  }
  if (required?.includes('interrupts') && !isChoice) {
    schema.required = required.filter((name) => name !== 'interrupts');
    if (schema.oneOf) (schema.allOf ??= []).push({ oneOf: eitherInterrupts() });
    else schema.oneOf = eitherInterrupts();
  }
  if (dependentRequired) {
    if (dependentRequired.interrupts) dependentRequired['interrupts-extended'] ??= dependentRequired.interrupts;
    for (const [name, needs] of Object.entries(dependentRequired)) {
      if (!needs.includes('interrupts')) continue;
      dependentRequired[name] = needs.filter((needed) => needed !== 'interrupts');
      (schema.dependentSchemas ??= {})[name] = { oneOf: eitherInterrupts() };
    }
  }
  const { dependentSchemas } = schema;
  if (dependentSchemas?.interrupts)
    dependentSchemas['interrupts-extended'] ??= structuredClone(dependentSchemas.interrupts);
}

function allowImplicitProperties(schema: SchemaObject): void {
  const limits = [schema.additionalProperties, schema.unevaluatedProperties];
  if (limits.every((limit) => limit === undefined)) return;
  const properties = (schema.properties ??= {});
  const names = [...Object.keys(properties), ...Object.keys(schema.patternProperties ?? {})];
  if ('clocks' in properties && !('assigned-clocks' in properties)) {
    for (const name of ALLOWED_WITH_CLOCKS) properties[name] = true;
  }
  if ('ranges' in properties) properties['dma-ranges'] ??= true;
  if (limits.includes(true)) return;

  for (const name of ALLOWED_EVERYWHERE) properties[name] ??= true;
  if (names.some((name) => /^pinctrl-\d/.test(name))) return;
  properties['pinctrl-names'] ??= true;
  (schema.patternProperties ??= {})['^pinctrl-[0-9]+$'] = true;
}

/** Most properties have only a description and a type, which no convention touches. */
function isPlain(schema: SchemaObject): boolean {
  for (const keyword in schema) if (!UNTOUCHED.has(keyword)) return false;
  return true;
}

function applyToNamed(schema: SchemaObject, setting: Setting): void {
  for (const keyword of ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'] as const) {
    const named = schema[keyword];
    const givesName = keyword !== 'patternProperties' && keyword !== 'dependentSchemas';
    for (const name in named) {
      const inner = named[name];
      if (!isObject(inner)) continue;
      if (RAGGED_MATRICES.includes(name)) {
        named[name] = { $ref: inner.$ref, description: inner.description };
        continue;
      }
      if (isPlain(inner)) continue;
      const { inBranch, inReg } = setting;
      const innerSetting = { inBranch, inReg: inReg || name === 'reg', name: givesName ? name : setting.name };
      applyValueConventions(inner, innerSetting);
      applyToNode(inner, innerSetting);
    }
  }
}

function applyToNode(schema: Schema | undefined, setting: Setting, isChoice = false): void {
  if (!isObject(schema)) return;
  splitDependencies(schema);
  allowExtendedInterrupts(schema, isChoice);
  allowImplicitProperties(schema);
  // Left in, it would count every name as evaluated for a binding that refers to this one.
  if (schema.additionalProperties === true) schema.additionalProperties = undefined;

  for (const inner of [schema.if, schema.not, schema.additionalProperties]) applyToNode(inner, setting);
  for (const branch of [schema.then, schema.else]) if (branch) applyToNode(branch, { ...setting, inBranch: true });
  for (const keyword of COMBINATORS) {
    for (const branch of schema[keyword] ?? []) applyToNode(branch, setting, keyword === 'oneOf');
  }
  applyToNamed(schema, setting);
}

/** Turns a binding into the plain JSON Schema that dt-schema takes it to mean, in place. */
export function applyConventions(binding: SchemaObject): void {
  applyToNode(binding, {});
  binding.type = 'object';
}

/** What chooses a binding, if its compatibles do not: its `select`, or else the name that it gives its node. */
export function selectOf({ select, properties: { compatible, $nodename } = {} }: SchemaObject): Schema | undefined {
  const isNamed = compatible === undefined && isObject($nodename);
  const written = select ?? (isNamed ? { required: ['$nodename'], properties: { $nodename } } : undefined);
  if (!isObject(written)) return written;
  const copy = structuredClone(written);
  applyToNode(copy, {});
  return copy;
}
