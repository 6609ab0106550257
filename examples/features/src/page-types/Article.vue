<template>
  <h1>{{ title }}</h1>
  <p class="card">{{ text }}</p>
</template>

<script setup>
defineProps({ title: { type: String, required: true }, text: { type: String, required: true } })
</script>
