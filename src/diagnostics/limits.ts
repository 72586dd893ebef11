/** What every reader refuses to go beyond, so that no input exhausts the stack or the heap. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_EXPANSION = 16 * 1024 * 1024;
export const MAX_NESTING = 256;
