import type { ItemShape, PropertyShape } from '../bindings/shape';
import { listOf } from '../source/words';
import { code, lines, plain, prose, section } from './markdown';

const MOST_VALUES = 12;

function allowedText({ values, minimum, maximum }: ItemShape): string | undefined {
  const shown = values.slice(0, MOST_VALUES).map((value) => code(JSON.stringify(value)));
  if (values.length > 0) return `Allowed: ${listOf(values.length > MOST_VALUES ? [...shown, 'more'] : shown, 'or')}`;
  return minimum === undefined || maximum === undefined ? undefined : `Allowed: ${minimum} to ${maximum}`;
}

/** Such as "string-array, required". */
export function traitsOf({ type, required, deprecated }: PropertyShape): string {
  return [type, required && 'required', deprecated && 'deprecated'].filter(Boolean).join(', ');
}

/** What the bindings say of a property, as Markdown. */
export function describeProperty(shape: PropertyShape): string {
  const binding = /([^/]+\.yaml)#?$/.exec(shape.binding)?.[1];
  return section(
    `${code(shape.name)} ${plain(traitsOf(shape))}`,
    shape.description && prose(shape.description),
    lines([shape.name !== 'compatible' && allowedText(shape.anyItem), binding && `Binding ${code(binding)}`]),
  );
}
