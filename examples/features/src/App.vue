<template>
  <header>
    <strong>Features</strong>
    <nav>
      <template v-for="entry in menu" :key="entry.name">
        <router-link v-if="entry.path" :to="entry.path">{{ entry.name }}</router-link>
        <span v-else>{{ entry.name }}:</span>
        <router-link v-for="item in entry.submenu" :key="item.path" :to="item.path">{{ item.name }}</router-link>
      </template>
    </nav>
  </header>
  <main><router-view /></main>
</template>

<script setup>
import { buildMenu } from 'vue-registration-webpack-plugin/runtime'
import { routes } from './router'

const menu = buildMenu(routes)
</script>
