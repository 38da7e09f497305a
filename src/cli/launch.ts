#!/usr/bin/env node
// Starts the bundled command from bytecode that the build made, since compiling it takes longer than checking a board.
// V8 turns down bytecode from another version of Node, and then compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'program.cjs');
const bytecode = join(__dirname, 'program.bytecode');
const script = new Script(
  `(function (exports, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  },
);
if (process.env.PRUDENT_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()({}, require, filename, __dirname);
