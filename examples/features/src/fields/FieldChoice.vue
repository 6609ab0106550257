<template>
  <select v-model="value">
    <option v-for="choice in choices" :key="choice">{{ choice }}</option>
  </select>
</template>

<script setup>
defineProps({ choices: { type: Array, required: true } })
const value = defineModel({ type: String })
</script>
