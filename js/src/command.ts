#!/usr/bin/env node
// `npx ccc`: the code of the native command, with Node's file system under Go's package os.

import fs from 'node:fs';
import path from 'node:path';
import { instantiate } from './instance.js';

/** The exit code for a fault in ccc itself. */
const exitFault = 4;

process.on('uncaughtException', (error) => {
  fs.writeSync(2, `ccc: error: internal compiler error: ${error.message}\n`);
  process.exit(exitFault);
});

Object.assign(globalThis, { fs, path });
const module = new WebAssembly.Module(fs.readFileSync(new URL('./ccc.wasm', import.meta.url)));
const bridge = await instantiate(module, (code) => process.exit(code));
bridge.command(
  process.argv.slice(1),
  Object.entries(process.env).map(([name, value = '']) => `${name}=${value}`),
);
