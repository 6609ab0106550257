<template>
  <h1>Not found</h1>
  <p class="card">
    There is no page at <code>/{{ all.join('/') }}</code>
  </p>
</template>

<script setup>
defineProps({ all: { type: Array, required: true } })
</script>
