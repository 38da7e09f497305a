import type { Finding, Sources } from '../../source/finding';
import type { SourceFile } from '../../source/source-file';
import { loadFile } from '../load/binding';
import { schemaMistakes } from '../load/keywords';
import { readYaml, YamlError } from '../load/yaml';
import { isRecord } from '../schema';
import type { Example } from './example-source';
import { checkExamples, type ExampleSetting } from './examples';
import { metaSchemaObjections } from './meta-schemas';
import { YamlPlaces } from './places';
import { headObjections, meaningObjections, unknownKeywords, type Objection } from './schema-review';

export interface BindingReport {
  readonly findings: readonly Finding[];
  /** The binding, and the headers that its examples include. */
  readonly sources: Sources;
}

function toFinding(
  { path, inKey, severity = 'error', message, hint, meant = [] }: Objection,
  places: YamlPlaces,
): Finding {
  const at = inKey ? places.keyAt(path) : places.valueAt(path);
  const fixes = meant.map((text) => ({
    title: `Change to ${text}`,
    changes: [{ kind: 'replace-text', span: at, text } as const],
  }));
  return { rule: 'binding/schema', severity, message, hint, at, fixes: fixes.length > 0 ? fixes : undefined };
}

function examplesIn({ examples }: Record<string, unknown>, file: SourceFile, places: YamlPlaces): Example[] {
  return (Array.isArray(examples) ? examples : []).flatMap((text: unknown, index): Example[] => {
    const block = places.literalBlockAt(['examples', index]);
    if (typeof text !== 'string') return [];
    if (!block) return [{ text, at: places.valueAt(['examples', index]), exact: false }];
    return [{ text: file.text.slice(block.start, block.end), at: block, exact: true }];
  });
}

async function check(file: SourceFile, setting: ExampleSetting): Promise<BindingReport> {
  const { document, events } = readYaml(file);
  if (!isRecord(document)) throw new YamlError('A binding is a mapping, with keys such as $id, title and properties');
  const places = new YamlPlaces(file, events);
  const loaded = loadFile(file);
  const objections: Objection[] = [
    ...schemaMistakes(document),
    ...unknownKeywords(document),
    ...headObjections(document),
  ];
  const found = (): Finding[] => objections.map((objection) => toFinding(objection, places));
  if (loaded.kind === 'broken' && objections.length === 0) objections.push({ path: [], message: loaded.reason });
  if (loaded.kind !== 'binding') return { findings: found(), sources: new Map() };

  const library = setting.library.withFiles([file]);
  objections.push(...meaningObjections(document, library.catalog));
  // The meta-schemas would repeat each mistake in less helpful words.
  if (objections.every(({ severity }) => severity === 'note')) {
    objections.push(...(await metaSchemaObjections(document, library.catalog.metaSchemas)));
  }
  const examples = examplesIn(document, file, places);
  const tried = examples.length > 0 ? await checkExamples(loaded, examples, { ...setting, library }) : undefined;
  const findings = [...found(), ...(tried?.findings ?? [])].map((finding) => ({ binding: loaded.id, ...finding }));
  return { findings, sources: tried?.sources ?? new Map() };
}

/** The mistakes of one binding file and of its examples, from top to bottom. `setting.library` need not have it. */
export async function checkBindingFile(file: SourceFile, setting: ExampleSetting): Promise<BindingReport> {
  const { findings, sources } = await check(file, setting).catch((error: unknown): BindingReport => {
    if (!(error instanceof YamlError)) throw error;
    const at = { file: file.path, start: error.offset, end: error.offset + 1 };
    return { findings: [{ rule: 'binding/yaml', severity: 'error', message: error.message, at }], sources: new Map() };
  });
  return {
    findings: findings.toSorted((a, b) => a.at.start - b.at.start),
    sources: new Map(sources).set(file.path, file),
  };
}
