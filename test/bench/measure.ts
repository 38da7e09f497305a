import { spawnSync } from 'node:child_process';

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The wall time of a process in milliseconds. Exit code 1 only means that it found errors. */
export function timed(command, args, env = {}) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 28,
  });
  if (error || status > 1) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return { time: performance.now() - start, stderr: stderr.toString() };
}

export function medianTime(runs, run) {
  return median(Array.from({ length: runs }, (_, index) => run(index).time));
}

/** Makes a Node process print its peak resident memory, in KiB, as it ends. */
const REPORT_MEMORY = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))',
];

export function peakMegabytes(nodeArguments) {
  const { stderr } = timed(process.execPath, [...REPORT_MEMORY, ...nodeArguments]);
  return (Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, kib]) => Number(kib))) * 1024) / 1e6;
}
