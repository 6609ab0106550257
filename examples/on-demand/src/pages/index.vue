<template>
  <h1>Walking boots</h1>
  <section v-loading="isOrdering" class="card">
    <p><PriceTag :cents="8900" /></p>
    <p><input v-focus aria-label="Size" placeholder="Size" /></p>
    <el-button type="primary" @click="isOrdering = true">Order</el-button>
  </section>
</template>

<script setup>
import { ref } from 'vue'

const isOrdering = ref(false)
</script>
