import { createRouter, createWebHistory } from 'vue-router'
import { session } from './session'

const routes = []
// <ROUTING>

export const router = createRouter({ history: createWebHistory(), routes })

router.beforeEach((to) =>
  to.meta.connected && !session.connected ? { path: '/login', query: { next: to.fullPath } } : true,
)
