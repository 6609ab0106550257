export const MAX_FILES = 100_000
/** Levels of folders, and of nesting in a block. */
export const MAX_DEPTH = 64
/** The size of a block or a fragment. */
export const MAX_BYTES = 1024 * 1024
/** Values, signs and runs of white space in a YAML block. The parser needs about 1 kB for each. */
export const MAX_YAML_TOKENS = 200_000
