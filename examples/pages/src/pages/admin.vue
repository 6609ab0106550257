<route lang="yaml">
meta:
  layout: admin
  title: Admin
</route>

<template>
  <h1>Admin</h1>
  <p class="card">This page names another layout.</p>
</template>
