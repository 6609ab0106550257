<template>
  <section class="card">
    <h1>Who are you?</h1>
    <button @click="signIn">Sign in</button>
  </section>
</template>

<script setup>
import { useRoute, useRouter } from 'vue-router'
import { session } from '../session'

definePage({
  alias: '/sign-in',
  meta: { title: 'Sign in' },
  beforeEnter: () => (session.user ? '/admin' : true),
})

const [route, router] = [useRoute(), useRouter()]

function signIn() {
  session.user = 'admin'
  router.push(route.query.next ?? '/admin')
}
</script>
