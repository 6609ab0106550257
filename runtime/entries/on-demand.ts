export * from '../own-assets.js'
