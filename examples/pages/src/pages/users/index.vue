<template>
  <ul>
    <li v-for="id in ['1', '2']" :key="id">
      <router-link :to="{ name: 'users-id', params: { id } }">User {{ id }}</router-link>
    </li>
  </ul>
</template>
