import { LayoutView } from 'virtual:generated-layouts'
import { setupMiddleware } from 'virtual:generated-middleware'
import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import routes, { handleHotUpdate } from '~pages'
import '../../style.css'

const router = createRouter({ history: createWebHistory(), routes })
setupMiddleware(router)
handleHotUpdate(router)

createApp(LayoutView).use(router).mount('#app')
