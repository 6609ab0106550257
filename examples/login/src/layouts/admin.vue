<template>
  <header>
    <strong>Back office</strong>
    <nav>
      <router-link to="/">Home</router-link>
      <router-link to="/admin">Notes</router-link>
      <router-link :to="{ name: 'admin-orders-id', params: { id: 41 } }">Order</router-link>
    </nav>
  </header>
  <main>
    <router-view v-slot="{ Component }">
      <KeepAlive include="admin"><component :is="Component" /></KeepAlive>
    </router-view>
  </main>
</template>
