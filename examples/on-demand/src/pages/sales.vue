<template>
  <h1>Sales</h1>
  <section class="card">
    <LazySalesChart v-if="isShown" :shares="[40, 75]" />
    <el-button v-else @click="isShown = true">Show the chart</el-button>
  </section>
</template>

<script setup>
import { ref } from 'vue'

const isShown = ref(false)
</script>
