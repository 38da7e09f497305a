import { join } from 'pathe';
import { builtInBindings, KERNEL_BINDINGS, type BindingLibrary } from '../analysis/binding-sources';
import { loadFolder } from './binding-folder';
import { installedDtSchemas } from './binding-search';

interface BindingFolders {
  readonly linux?: string;
  readonly bindingDirs?: readonly string[];
}

/** Ours, then the kernel's, then each folder's. An installed dt-schema goes under them if they need its schemas. */
export async function loadBindings({ linux, bindingDirs = [] }: BindingFolders): Promise<BindingLibrary> {
  const files = [...(linux === undefined ? [] : [join(linux, KERNEL_BINDINGS)]), ...bindingDirs].flatMap(loadFolder);
  const given = builtInBindings().withLoaded(files);
  if (files.length === 0 || !given.catalog.lacksCoreSchemas) return given;
  for (const folder of installedDtSchemas()) {
    const library = builtInBindings().withLoaded([...loadFolder(folder), ...files]);
    if (library.catalog.hasCoreSchemas) return library;
  }
  return given;
}
