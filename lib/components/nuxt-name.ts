import { pascalCase } from './spellings'

/** After a separator, before a capital that follows a small letter, and before the last capital of `UIButton`. */
const WORD_BREAK = /[-_.\s]+|(?<=[^\p{Lu}\d])(?=\p{Lu})|(?=\p{Lu}[^\p{Lu}\d_.-])/u

const wordsOf = (text: string): string[] => text.split(WORD_BREAK).filter(Boolean)

/** Names a component as Nuxt does: the words of its folders, less those that the file's name starts with. */
export function nuxtNameOf(folders: string[], fileName: string): string {
  const before = folders.filter((folder) => !/^\(.*\)$/.test(folder)).flatMap(wordsOf)
  const own = before.length && fileName.toLowerCase() === 'index' ? [] : wordsOf(fileName)
  const keyOf = (words: string[]): string => `${words.join('/').toLowerCase()}/`
  const repeatedAt = before.findIndex(
    (word, at) =>
      keyOf(own).startsWith(keyOf(before.slice(at))) || (keyOf(own) === keyOf([word]) && before[at + 1] === word),
  )
  return pascalCase([...(repeatedAt < 0 ? before : before.slice(0, repeatedAt)), ...own].join('-'))
}
