export { directiveInVue2, ownInVue2, ownInVue3 } from '../own-assets.js'
