<template>
  <h1>Order</h1>
  <SchemaForm v-model="order" :schema="schema" />
  <output
    ><code>{{ JSON.stringify(order) }}</code></output
  >
</template>

<script setup>
import { ref } from 'vue'
import SchemaForm from '../../SchemaForm.vue'

const schema = [
  { key: 'name', label: 'Name', field: 'FieldText' },
  { key: 'size', label: 'Size', field: 'FieldChoice', props: { choices: ['S', 'M', 'L'] } },
]
const order = ref({ name: '', size: 'M' })
</script>
