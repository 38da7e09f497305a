/** The command could not do its job. Its message is printed as it is, and the exit code is 2. */
export class Failure extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENOSPC: 'the disk is full',
};

/** Such as "cannot read board.dts: permission is denied". */
export function fileFailure(action: string, path: string, error: unknown): Failure {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}
