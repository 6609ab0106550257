import { setupLayouts } from 'virtual:generated-layouts'
import { createApp } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import routes, { handleHotUpdate } from '~pages'
import '../../style.css'

const router = createRouter({ history: createWebHistory(), routes: setupLayouts(routes) })
handleHotUpdate(router, setupLayouts)
router.afterEach((to) => {
  document.title = to.meta.title ?? 'Pages'
})

createApp(RouterView).use(router).mount('#app')
