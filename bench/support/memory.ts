import { readdirSync, readFileSync } from 'node:fs';

/** A process's resident memory, as `top` shows it. Linux only. */
export function residentMb(pid: number): number {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

/** A figure in a process's status, or 0 if the process has ended. */
function statusOf(pid: number, name: string): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    return Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)?.[1] ?? 0);
  } catch {
    return 0;
  }
}

export function peakResidentMb(pid: number): number {
  return statusOf(pid, 'VmHWM') / 1024;
}

export function childrenOf(parent: number): number[] {
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid && statusOf(pid, 'PPid') === parent);
}
