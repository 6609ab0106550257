import { addPageResolver } from 'vue-registration-webpack-plugin/runtime'
import { createRouter, createWebHistory } from 'vue-router'

export const routes = [
  // <ROUTING>
  // <FRAGMENTS>
]

const pages = {
  // <modules>
}

export const router = createRouter({ history: createWebHistory(), routes })

addPageResolver(router, {
  pages,
  notFound: 'NotFound',
  async resolve(to) {
    const response = await fetch(`/api/page?path=${encodeURIComponent(to.path)}`)
    if (!response.ok) throw new Error(`The CMS answered ${response.status}`)
    return response.json()
  },
})
