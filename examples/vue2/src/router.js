import Vue from 'vue'
import VueRouter from 'vue-router'
import { session } from './session'

Vue.use(VueRouter)

const routes = []
// <ROUTING>

export const router = new VueRouter({ mode: 'history', routes })

router.beforeEach((to, from, next) => {
  if (to.meta.connected && !session.connected) next({ path: '/login', query: { next: to.fullPath } })
  else next()
})
