<template>
  <header>
    <strong>Back office</strong>
    <nav>
      <router-link to="/">Home</router-link>
      <router-link to="/admin">Notes</router-link>
      <router-link :to="{ name: 'admin-orders-id', params: { id: 41 } }">Order</router-link>
    </nav>
    <button @click="signOut">Sign out</button>
  </header>
  <main>
    <PageTabs />
    <router-view />
  </main>
</template>

<script setup>
import { dropKeptPages } from 'virtual:generated-layouts'
import { useRouter } from 'vue-router'
import PageTabs from '../PageTabs.vue'
import { session } from '../session'

const router = useRouter()

async function signOut() {
  session.user = undefined
  await router.push('/')
  dropKeptPages(router)
}
</script>
