/** Bad usage or unreadable input. The message names the cause, the file and the fix. */
export class UsageError extends Error {
  override name = "UsageError";
}

const REASONS: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "its name is too long",
};

export function unreadable(what: string, cause: unknown): UsageError {
  const { code, message } = cause as NodeJS.ErrnoException;
  return new UsageError(`cannot read ${what}: ${REASONS[code ?? ""] ?? message}`);
}
