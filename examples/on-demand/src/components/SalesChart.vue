<template>
  <el-progress v-for="share in shares" :key="share" :percentage="share" />
</template>

<script setup>
defineProps({ shares: { type: Array, required: true } })
</script>
