const ANY_FOLDER = '*/';

/** The firmware name for a file whose folder is unknown, such as one dropped on the page: it matches by base name. */
export const inAnyFolder = (fileName: string): string => ANY_FOLDER + fileName;

export const plainName = (name: string): string => (name.startsWith(ANY_FOLDER) ? name.slice(ANY_FOLDER.length) : name);

/** Whether the kernel would look for this name somewhere that its author did not mean. */
export const leavesFirmwareFolder = (name: string): boolean => name.startsWith('/') || name.split('/').includes('..');
