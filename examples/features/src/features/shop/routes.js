export default [
  {
    path: '/shop',
    component: () => import('./Products.vue'),
    meta: { menu: { aggregator: 'Shop', name: 'Products' } },
  },
  {
    path: '/shop/order',
    component: () => import('./Order.vue'),
    meta: { menu: { aggregator: 'Shop', name: 'Order' } },
  },
]
