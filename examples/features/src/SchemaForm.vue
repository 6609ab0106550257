<template>
  <form class="card" @submit.prevent>
    <label v-for="{ key, label, field, props } in schema" :key="key">
      <span>{{ label }}</span>
      <component
        :is="field"
        v-bind="props"
        :model-value="modelValue[key]"
        @update:model-value="$emit('update:modelValue', { ...modelValue, [key]: $event })"
      />
    </label>
  </form>
</template>

<script>
export default {
  components: {
    // <component>
  },
  props: { schema: { type: Array, required: true }, modelValue: { type: Object, required: true } },
  emits: ['update:modelValue'],
}
</script>
