const ANY_FOLDER = '*/';

/** The firmware name for a file whose folder is unknown, such as one dropped on the page: it matches by base name. */
export const inAnyFolder = (fileName: string): string => ANY_FOLDER + fileName;

export const plainName = (name: string): string => (name.startsWith(ANY_FOLDER) ? name.slice(ANY_FOLDER.length) : name);
