<template>
  <section class="card">
    <h1>Notes</h1>
    <input v-model="note" aria-label="Note" placeholder="It is kept until you close its tab" />
  </section>
</template>

<script setup>
import { ref } from 'vue'

const note = ref('')
</script>
