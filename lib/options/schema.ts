import { MARKER_KINDS } from './marker-kinds'
import { ROUTE_STYLE_NAMES } from './route-styles'

/** The part of JSON Schema that these options use. `conforms` must understand every keyword here. */
export interface Schema {
  description?: string
  type?: 'string' | 'boolean' | 'integer' | 'array' | 'object'
  minimum?: number
  instanceof?: 'RegExp' | 'Function'
  enum?: unknown[]
  anyOf?: Schema[]
  not?: Schema
  pattern?: string
  items?: Schema
  properties?: Record<string, Schema>
  required?: string[]
  additionalProperties?: false | Schema
}

type Properties = Record<string, Schema>

const flag: Schema = { type: 'boolean' }
const text: Schema = { type: 'string', pattern: '\\S' }
const callback: Schema = { instanceof: 'Function' }
const pattern: Schema = { anyOf: [{ instanceof: 'RegExp' }, { type: 'string' }] }
const oneOrMany = (items: Schema): Schema => ({ anyOf: [items, { type: 'array', items }] })
const object = (properties: Properties, required: string[] = []): Schema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
})

// These options are written into code as they are, so they may hold nothing but names.
const IDENTIFIER = '[\\p{ID_Start}_$][\\p{ID_Continue}$]*'
const reference: Schema = { type: 'string', pattern: `^${IDENTIFIER}(\\.${IDENTIFIER})*$` }

const prefix: Schema = { description: "Goes before each component's name.", type: 'string' }
const tableOf = (values: Schema): Schema => ({
  type: 'object',
  not: { instanceof: 'RegExp' },
  properties: {},
  additionalProperties: values,
})

const folders: Schema = {
  description:
    "A path or glob from webpack's context, or a list of them, of { dir, baseRoute } and of { dir, prefix }.",
  ...oneOrMany({ anyOf: [text, object({ dir: text, baseRoute: { type: 'string' }, prefix }, ['dir'])] }),
}

const versions: Properties = {
  vueVersion: { description: 'Overrides the installed major version of Vue.', enum: [2, 3] },
  routerVersion: { description: 'Overrides the installed major version of vue-router.', enum: [3, 4, 5] },
}

const files: Properties = {
  recursive: { description: 'Also scan subfolders.', ...flag },
  test: { description: 'Keeps the files whose path below the folder matches.', ...pattern },
  exclude: { description: 'Globs on the path below the folder.', ...oneOrMany(text) },
  extensions: { description: 'File extensions, with or without the dot.', type: 'array', items: text },
  importMode: { description: 'Eager or lazy imports.', anyOf: [{ enum: ['sync', 'async'] }, callback] },
  chunkName: { description: 'How lazy imports are chunked.', anyOf: [{ enum: ['file', 'folder', false] }, callback] },
}

const layouts = object({
  ...files,
  layoutsDirs: { description: 'The folders that hold layouts.', ...oneOrMany(text) },
  defaultLayout: { description: 'The layout of pages that name none.', ...text },
  keepAlive: {
    description: 'Has LayoutView keep the pages whose meta.keepAlive is true.',
    anyOf: [flag, object({ max: { description: 'The most pages to keep.', type: 'integer', minimum: 1 } })],
  },
})

const routing: Properties = {
  ...files,
  ...versions,
  prefetch: { description: 'Has the browser fetch lazy files when it is idle.', anyOf: [flag, callback] },
  importPrefix: { description: 'The start of generated identifiers.', type: 'string', pattern: `^${IDENTIFIER}$` },
  separator: { description: 'Joins the parts of a name.', type: 'string' },
  rules: {
    description: "The first rule whose test matches a file's absolute path sets fields of its route.",
    type: 'array',
    items: object({ test: pattern, meta: { type: 'object' }, route: { type: 'object' } }),
  },
  source: { description: 'Where routes come from.', enum: ['pages', 'modules', 'fragments'] },
  routeStyle: { description: 'How file names become paths.', enum: ROUTE_STYLE_NAMES },
  routeBlockLang: { description: 'The language of blocks with no lang.', enum: ['json5', 'json', 'yaml', 'yml'] },
  syncIndex: { description: 'Import the top-level index page eagerly.', ...flag },
  caseSensitive: { description: 'Keep the case of file names in paths.', ...flag },
  paramTypes: {
    description: 'The types of parameters such as [lang=locale], each a RegExp that a value has to match.',
    ...tableOf({ instanceof: 'RegExp' }),
  },
  nameComponents: { description: "Gives each page that declares no name its route's name.", ...flag },
  extendRoute: { description: 'Changes a route, or returns a new one.', ...callback },
}

const naming = (...parts: string[]): Schema => ({
  description: 'Which part of the path gives the name, a function of the path, or a table of names by path.',
  anyOf: [{ enum: [...parts, 'nuxt'] }, callback, tableOf({ anyOf: [oneOrMany(text), { enum: [false, null] }] })],
})

export const loaderSchema = object(
  {
    type: { description: 'What to generate.', enum: Object.keys(MARKER_KINDS) },
    folder: folders,
    ...routing,
    replace: { description: "The marker's text.", ...text },
    app: { description: 'The name of what .component() is called on.', ...reference },
    array: { description: 'The name of what .push() is called on.', ...reference },
    importMode: {
      description: 'Eager or lazy imports. Global components may also be imported where they are used.',
      anyOf: [{ enum: ['sync', 'async', 'on-demand'] }, callback],
    },
    naming: naming('path', 'file', 'folder'),
    prefix,
    ownNames: { description: "Whether a component's own name is its tag.", ...flag },
    nested: { description: "Makes folders Vuex's nested modules.", ...flag },
    layouts: { description: 'Wraps the routes in layouts.', anyOf: [flag, layouts] },
  },
  ['type', 'folder'],
)

// Resolvers from libraries may carry fields of their own.
const resolver: Schema = {
  anyOf: [
    callback,
    {
      type: 'object',
      properties: { type: { enum: ['component', 'directive'] }, resolve: callback },
      required: ['type', 'resolve'],
    },
  ],
}

const { importMode: _importMode, chunkName: _chunkName, ...selection } = files
const components = object({
  ...selection,
  dirs: folders,
  naming: naming('file', 'path'),
  prefix,
  directives: folders,
  excludeNames: {
    description: 'PascalCase names of the tags and directives that are left to Vue.',
    ...oneOrMany({ anyOf: [text, { instanceof: 'RegExp' }, callback] }),
  },
  resolvers: {
    description: 'Asked in order for the names that no folder has.',
    type: 'array',
    items: oneOrMany(resolver),
  },
})

const lazyCompilation = object({
  exclude: {
    description: 'Globs, from the context, of files to compile at the start all the same.',
    ...oneOrMany(text),
  },
  origins: {
    description: "Other origins whose pages may start a build, such as 'http://localhost:8000'.",
    ...oneOrMany({ type: 'string', pattern: '^[a-z][a-z\\d+.-]*://[^/*\\s]+/?$' }),
  },
})

export const pluginSchema = object({
  ...versions,
  pages: object({
    ...routing,
    pagesDir: folders,
    dirs: folders,
    folder: folders,
    nuxtStyle: { description: "The same as routeStyle: 'nuxt2'.", ...flag },
    replaceSquareBrackets: { description: 'Has no effect: chunk names are always safe.', ...flag },
  }),
  layouts,
  components: { description: 'Imports the components and directives that templates use.', anyOf: [flag, components] },
  middleware: {
    description: 'Runs the files that meta.middleware names before each navigation.',
    anyOf: [flag, object({ dirs: { description: 'The folders that hold middleware.', ...oneOrMany(text) } })],
  },
  lazyCompilation: {
    description: 'Under a dev server, compile each lazy page on its first visit.',
    anyOf: [flag, lazyCompilation],
  },
  dts: { description: 'The .d.ts file to write types to.', type: 'string', pattern: '\\.ts$' },
  watch: { description: 'What watches the folders.', enum: ['auto', 'context', 'chokidar'] },
})
