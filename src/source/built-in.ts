import { BUILT_IN_ROOT } from './built-in-path';
import { SourceFile } from './source-file';

const texts = import.meta.glob<string>(['/built-in/**/*.{dtsi,h}', '/schemas/**/*.yaml'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** `built-in/socs/am64x.dtsi` is `<built-in>/socs/am64x.dtsi`, and `schemas/x.yaml` is `<built-in>/schemas/x.yaml`. */
export const builtInFiles: ReadonlyMap<string, SourceFile> = new Map(
  Object.entries(texts).map(([projectPath, text]) => {
    const path = BUILT_IN_ROOT + projectPath.replace(/^\/built-in/, '');
    return [path, new SourceFile(path, text)];
  }),
);
