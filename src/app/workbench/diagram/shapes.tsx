import { createElement, memo, type ReactNode } from 'react';
import type { Block, Shape } from '../../../diagram/drawing';
import type { Theme } from '../../../diagram/palette';
import { elementsOf, type SvgElement } from '../../../diagram/svg';

/** The same elements as in a downloaded SVG, made by React so that no text is ever parsed as markup. */
export const Shapes = memo(function Shapes({ of, theme }: { of: Shape | Block; theme: Theme }) {
  return (of.kind === 'block' ? of.shapes : [of]).flatMap((shape) => elementsOf(shape, theme)).map(nodeOf);
});

function nodeOf({ tag, attributes, children }: SvgElement, key: number): ReactNode {
  const props = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[camelCase(name), value]],
  );
  return createElement(
    tag,
    { key, ...Object.fromEntries(props) },
    typeof children === 'object' ? children.map(nodeOf) : children,
  );
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
