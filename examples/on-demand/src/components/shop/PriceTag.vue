<template>
  <strong>€{{ (cents / 100).toFixed(2) }}</strong>
</template>

<script setup>
defineProps({ cents: { type: Number, required: true } })
</script>
