// The other statements that bring a binding's finding about.
import type { DtNode } from '../../dts/tree';
import type { RelatedPlace } from '../../source/finding';
import type { Cause } from './causes';
import type { Remark } from './wording';

/** A value may be at fault only because the node's compatible was changed, or the node enabled, somewhere else. */
export function withCircumstances(remark: Remark, { given = [], missing, needsOneOf }: Cause, node: DtNode): Remark {
  const changed = (name: string, message: string): RelatedPlace[] => {
    const property = node.properties.get(name);
    return property?.overridden.length && name !== remark.property ? [{ at: property.valueAt, message }] : [];
  };
  const lacking = needsOneOf?.flat() ?? [missing];
  const places = [
    ...changed('compatible', 'the compatible is changed here'),
    ...[...new Set(given)].flatMap((name) => (name === 'compatible' ? [] : changed(name, `${name} is changed here`))),
    ...(missing ? changed('status', 'a disabled node may lack it, but the status is changed here') : []),
    ...node.deletions.flatMap(({ name, at }) =>
      lacking.includes(name) && at !== remark.at ? [{ at, message: `${name} is deleted here` }] : [],
    ),
  ];
  return places.length > 0 ? { ...remark, related: [...(remark.related ?? []), ...places] } : remark;
}
