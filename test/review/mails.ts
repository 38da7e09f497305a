import { createTwoFilesPatch } from 'diff';

export const DTS = 'arch/arm64/boot/dts/ti';
export const BINDINGS = 'Documentation/devicetree/bindings';

/** A git diff of one file; `undefined` is a file that does not exist. */
export function diffOf(path, before, after, context = 3) {
  const names = [before === undefined ? '/dev/null' : `a/${path}`, after === undefined ? '/dev/null' : `b/${path}`];
  const unified = createTwoFilesPatch(names[0], names[1], before ?? '', after ?? '', undefined, undefined, { context });
  return `diff --git a/${path} b/${path}\n${unified.slice(unified.indexOf('--- '))}`;
}

export function mailOf(subject, body, headers = '') {
  return `From 0000 Mon Sep 17 00:00:00 2001\nFrom: Patch author <author@example.com>\nSubject: ${subject}\n${headers}\nWhy.\n---\n${body}-- \n2.43.0\n\n`;
}

export const quoted = (text) => text.replace(/^/gm, '> ');

/** As a web archive shows it: no indentation, no blank lines. */
export const flattened = (text) =>
  text
    .replace(/[ \t]+/g, ' ')
    .replace(/^ /gm, '')
    .replace(/\n+/g, '\n');
