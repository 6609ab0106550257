<template>
  <ul class="tabs">
    <li v-for="path in paths" :key="path">
      <router-link :to="path">{{ path }}</router-link>
      <button v-if="paths.size > 1" :aria-label="`Close ${path}`" @click="close(path)">×</button>
    </li>
  </ul>
</template>

<script setup>
import { dropKeptPages } from 'virtual:generated-layouts'
import { reactive, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'

const [route, router] = [useRoute(), useRouter()]

// The layout stays for as long as a page in it is kept, and so do its tabs.
const paths = reactive(new Set())
watch(
  () => route.path,
  (path) => paths.add(path),
  { immediate: true },
)

async function close(path) {
  paths.delete(path)
  if (path === route.path) await router.push([...paths].pop())
  dropKeptPages(router, path)
}
</script>
