<template>
  <h1>{{ title }}</h1>
  <p class="card">
    <span class="badge">{{ discount }}% off</span> on everything.
  </p>
</template>

<script setup>
defineProps({ title: { type: String, required: true }, discount: { type: Number, required: true } })
</script>
