#!/usr/bin/env node
// Loads the bundled command from bytecode that the build made, since compiling it takes longer than checking a board.
// V8 turns down bytecode from another version of Node, and then compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const chunks = new Map<string, object>();
const scripts = new Map<string, Script>();

/** Stands in for `require`. A chunk is ASCII text that evaluates to a function, which fills in its exports. */
function load(name: string): unknown {
  if (!name.startsWith('./')) return module.require(name);
  let exported = chunks.get(name);
  if (exported) return exported;
  chunks.set(name, (exported = {}));

  const filename = join(__dirname, name);
  const bytecode = `${filename}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  scripts.set(bytecode, script);
  script.runInThisContext()(exported, load, filename, __dirname);
  return exported;
}

if (process.env.PRUDENT_SAVE_BYTECODE)
  process.on('exit', () => scripts.forEach((script, path) => writeFileSync(path, script.createCachedData())));
load('./main.js');
