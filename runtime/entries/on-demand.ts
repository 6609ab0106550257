export * from '../components/own-assets.js'
