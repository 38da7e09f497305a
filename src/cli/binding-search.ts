import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { listFolder } from './binding-folder';

function pathsIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean);
}

/** Where Python keeps packages under a prefix such as /usr or a virtual environment, the newest Python first. */
function packageFolders(prefix: string): string[] {
  const pythons = listFolder(join(prefix, 'lib'))
    .map(({ name }) => name)
    .filter((name) => name.startsWith('python3'))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  return [
    ...pythons.flatMap((python) => ['site-packages', 'dist-packages'].map((end) => join(prefix, 'lib', python, end))),
    join(prefix, 'Lib/site-packages'),
  ];
}

/** The `dtschema` folders of the installed copies of dt-schema, the one that the kernel's build would use first. */
export function installedDtSchemas(): string[] {
  const ofCommand = pathsIn('PATH')
    .map((folder) => join(folder, 'dt-validate'))
    .filter((command) => existsSync(command))
    .map((command) => dirname(dirname(realpathSync(command))));
  const local = join(homedir(), '.local');
  const tools = ['pipx/venvs', 'share/pipx/venvs', 'share/uv/tools'].map((folder) => join(local, folder, 'dtschema'));
  const prefixes = [...ofCommand, ...pathsIn('VIRTUAL_ENV'), local, ...tools, '/usr/local', '/usr'];
  const candidates = [...pathsIn('PYTHONPATH'), ...prefixes.flatMap(packageFolders)].map((it) => join(it, 'dtschema'));
  return [...new Set(candidates)].filter((folder) => existsSync(join(folder, 'schemas/dt-core.yaml')));
}
