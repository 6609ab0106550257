export default { path: '/', component: () => import('./Home.vue'), meta: { menu: { name: 'Home' } } }
