<template>
  <section class="card">
    <h1>Notes</h1>
    <input v-model="note" aria-label="Note" placeholder="It is kept while you look at an order" />
  </section>
</template>

<script setup>
import { ref } from 'vue'

const note = ref('')
</script>
