<template>
  <h2>Profile of user {{ id }}</h2>
</template>

<script setup>
defineProps({ id: { type: String, required: true } })
</script>
