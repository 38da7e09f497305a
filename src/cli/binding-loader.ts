import { join } from 'pathe';
import { KERNEL_BINDINGS } from '../analysis/binding-paths';
import { BindingLibrary } from '../analysis/binding-sources';
import { loadBuiltIn, loadFolder } from './binding-folder';
import { installedDtSchemas } from './binding-search';

interface BindingFolders {
  readonly linux?: string;
  readonly bindingDirs?: readonly string[];
}

/** Ours, then the kernel's, then each folder's. An installed dt-schema goes under them if they need its schemas. */
export async function loadBindings({ linux, bindingDirs = [] }: BindingFolders): Promise<BindingLibrary> {
  const folders = [...(linux === undefined ? [] : [join(linux, KERNEL_BINDINGS)]), ...bindingDirs];
  const files = (await Promise.all(folders.map(loadFolder))).flat();
  const ours = await loadBuiltIn();
  const builtIn = new BindingLibrary(() => ours);
  const given = builtIn.withLoaded(files);
  if (files.length === 0 || !given.catalog.lacksCoreSchemas) return given;
  for (const folder of installedDtSchemas()) {
    const library = builtIn.withLoaded([...(await loadFolder(folder)), ...files]);
    if (library.catalog.hasCoreSchemas) return library;
  }
  return given;
}
