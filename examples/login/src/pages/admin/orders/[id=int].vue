<template>
  <section class="card">
    <h1>Order {{ id }}</h1>
    <label><input aria-label="Remark" placeholder="Each order keeps its own" /></label>
    <router-link :to="`/admin/orders/${id + 1}`">Next</router-link>
  </section>
</template>

<script setup>
defineProps({ id: { type: Number, required: true } })
</script>
