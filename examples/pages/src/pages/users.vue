<template>
  <h1>Users</h1>
  <section class="card"><router-view /></section>
</template>
