#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main, reportFailure } from '../dist/cli/main.js';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 1));
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});

// A build, or a small capture, is over before V8's optimiser has earned back its usual effort.
const V8_FLAGS = new Map([
  ['build', '--interrupt-budget=400000 --no-turbo-inlining'],
  ['decode', '--interrupt-budget=1500000'],
]);
setFlagsFromString(V8_FLAGS.get(process.argv[2]) ?? '');

await main(process.argv.slice(2));
