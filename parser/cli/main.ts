#!/usr/bin/env node
import { getHeapStatistics } from 'node:v8';
import { run } from './run.ts';

const { stdin, stdout, stderr, env } = process;
const heapLimit: number = getHeapStatistics().heap_size_limit;
const host = { stdin, stdout, stderr, env, cwd: process.cwd(), heapLimit, now: Date.now };
process.exitCode = await run(process.argv.slice(2), host);
