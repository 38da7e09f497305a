import type { ReactNode } from 'react';
import { word } from '../../../analysis/model-reading';
import type { Explanation } from '../../../pru/learn/explanations';
import type { MappedPart, Part, Region } from '../../../pru/model';
import { hex, sizeText } from '../../../source/words';
import { Prose, Section } from '../../base/ui';

export function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <>
      <dt className="muted">{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

function RegionFact({ name = 'Address', physical, offset, size }: Region) {
  return (
    <Fact name={name}>
      {physical === undefined ? 'not mapped' : <code>{word(physical)}</code>}
      <span className="muted">{sizeText(size)}</span>
      {offset ? <span className="muted">at offset {hex(offset)}</span> : null}
    </Fact>
  );
}

export function About({ part, explanation }: { part: Part | MappedPart; explanation: Explanation }) {
  const { text, driver, binding } = explanation;
  const mapped = 'regions' in part ? part : undefined;
  return (
    <Section title="About">
      <p>
        <Prose text={text} />
      </p>
      <dl className="inspector-facts">
        {mapped?.regions.map((region, index) => (
          <RegionFact key={index} {...region} />
        ))}
        {Object.entries({ Node: part.path, Compatible: mapped?.compatible, Driver: driver, Binding: binding }).map(
          ([name, value]) =>
            value && (
              <Fact key={name} name={name}>
                <code>{value}</code>
              </Fact>
            ),
        )}
      </dl>
    </Section>
  );
}
