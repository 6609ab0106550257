<template>
  <header>
    <strong>Pages</strong>
    <nav>
      <router-link to="/">Home</router-link>
      <router-link to="/users">Users</router-link>
      <router-link :to="{ name: 'about' }">About</router-link>
      <router-link to="/admin">Admin</router-link>
    </nav>
    <button @click="clicks++">Layout state: {{ clicks }}</button>
  </header>
  <main><router-view /></main>
</template>

<script setup>
import { ref } from 'vue'

const clicks = ref(0)
</script>
