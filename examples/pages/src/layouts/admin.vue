<template>
  <header class="admin">
    <strong>Back office</strong>
    <nav><router-link to="/">Back to the site</router-link></nav>
  </header>
  <main><router-view /></main>
</template>
